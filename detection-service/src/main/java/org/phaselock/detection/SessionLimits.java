package org.phaselock.detection;

import java.time.Duration;
import org.phaselock.analysis.BadInput;
import org.phaselock.contracts.SweepsMessage;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * What one instance allows.
 *
 * @param openPerSite sessions that one site may have open
 * @param heapShare of the largest heap, that open sessions may fill
 * @param silence how long an agent may say nothing before its session is INTERRUPTED
 */
@ConfigurationProperties("phaselock.limits")
public record SessionLimits(
    @DefaultValue("1000") int openPerSite,
    @DefaultValue("0.5") double heapShare,
    @DefaultValue("60s") Duration silence) {
  public SessionLimits {
    BadInput.require(openPerSite > 0, "phaselock.limits.open-per-site must be 1 or more.");
    BadInput.require(
        heapShare > 0 && heapShare < 1, "phaselock.limits.heap-share must be between 0 and 1.");
    BadInput.require(
        silence.compareTo(SweepsMessage.Heartbeat.EVERY) > 0,
        "phaselock.limits.silence must be longer than the %d s between an agent's heartbeats.",
        SweepsMessage.Heartbeat.EVERY.toSeconds());
  }
}
