package org.phaselock.contracts;

import java.util.List;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.Verdict;

/**
 * A message on a site's stops topic, keyed by the session's id and on the same partition number as
 * the session's sweeps. Any may come twice. An agent skips those that it cannot decode, which a
 * newer server may send.
 */
public sealed interface StopsMessage {
  Codec<StopsMessage> CODEC =
      Codec.of(StopsMessage.class, org.phaselock.contracts.wire.StopsMessage.getDefaultInstance());

  /**
   * A condition needs no more sweeps. When a clinician stops a session, each condition gets one.
   *
   * @param sweeps accepted and rejected, that the analysis took
   */
  record Stop(int condition, Verdict verdict, int sweeps) implements StopsMessage {}

  /** Where a condition stands, for the operator. It comes less often from a busy server. */
  record Progress(int condition, ConditionResult result) implements StopsMessage {}

  /** A condition's pitch tracking and advice, after each checkpoint. */
  record Tracked(int condition, Tracking tracking) implements StopsMessage {}

  /** Answers a heartbeat or an end: the server lacks a part, so send all again from the start. */
  record Resend() implements StopsMessage {}

  /** Something to tell the operator. The session goes on. */
  record Notice(String message) implements StopsMessage {}

  /** The server will not take this session, and no results will come. */
  record Refusal(String reason) implements StopsMessage {}

  /**
   * The last word on a session, sent once it is safe in the database: the agent may delete its
   * spool. It can come before the agent's end, and it answers every later start and end.
   */
  record Results(SessionState state, List<ConditionReport> conditions) implements StopsMessage {}
}
