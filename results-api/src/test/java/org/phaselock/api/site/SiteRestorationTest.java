package org.phaselock.api.site;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.phaselock.api.TestApi;
import org.phaselock.api.TestSession;
import org.phaselock.contracts.Refused;
import org.phaselock.contracts.Sessions;
import org.phaselock.contracts.SweepsMessage;

class SiteRestorationTest {
  private final TestApi api = TestApi.shared();

  @Test
  void onlyABrokerThatLostItsTopicsIsAskedAboutTheRunningSessions() {
    String site = api.newSite();
    TestSession running =
        new TestSession(site, Sessions.start(100, "quiet")).sweeps(0, 10, 0).deliver();
    TestSession finished = api.finishedSession(site, "s-1");

    api.bean(SiteRestoration.class).restoreAll();
    assertThat(api.broker().sweepsOf(running.key())).as("an ordinary restart").isEmpty();

    api.broker().loseTopics(site);
    api.bean(SiteRestoration.class).restoreAll();
    assertThat(api.broker().sweepsOf(running.key())).containsExactly(new SweepsMessage.Silence());
    assertThat(api.broker().sweepsOf(finished.key())).isEmpty();

    running.models(new Refused("The server no longer holds this session's messages.")).deliver();
    assertThat(api.admin().get(running.path()).expect(200).path("state").asString())
        .isEqualTo("INTERRUPTED");
    assertThat(
            api.admin()
                .post(running.path() + "/replay", null)
                .expect(200)
                .path("matches")
                .asBoolean())
        .isTrue();
  }
}
