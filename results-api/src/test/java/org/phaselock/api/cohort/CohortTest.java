package org.phaselock.api.cohort;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.analysis.session.Ending;
import org.phaselock.api.Client;
import org.phaselock.api.TestApi;
import org.phaselock.api.TestSession;
import org.phaselock.api.access.Role;
import org.phaselock.contracts.Sessions;
import tools.jackson.databind.JsonNode;

class CohortTest {
  private static final String COHORT = "?protocol=glide&simulated=true";
  private static final int COUNT = 96;

  private final TestApi api = TestApi.shared();
  private final String site = api.newSite();
  private final Client clinician = api.as(Role.CLINICIAN, site);

  private TestSession record(
      String at, String subject, StopRule.StopOn stopOn, double microvolts, Ending ending) {
    return new TestSession(
            at,
            Sessions.start(subject, new StopRule(0.01, COUNT, stopOn, null, 0.8), "quiet", "noise"))
        .sweeps(0, 99, microvolts)
        .sweeps(1, 20, 0)
        .end(ending)
        .deliver();
  }

  @Test
  void eachSubjectCountsOnceAndMethodsNeedAFixedCount() {
    record(site, "a", StopRule.StopOn.COUNT, 0, Ending.SOURCE_ENDED);
    record(site, "a", StopRule.StopOn.COUNT, 3, Ending.SOURCE_ENDED);
    record(site, "stops early", StopRule.StopOn.DETECTION, 3, Ending.SOURCE_ENDED);
    record(site, "was stopped", StopRule.StopOn.COUNT, 0, Ending.STOPPED);
    record(site, "broke off", StopRule.StopOn.COUNT, 3, Ending.INTERRUPTED);
    record(api.newSite(), "elsewhere", StopRule.StopOn.COUNT, 3, Ending.SOURCE_ENDED);
    clinician
        .post(
            record(site, "rejected", StopRule.StopOn.COUNT, 3, Ending.SOURCE_ENDED).path()
                + "/reviews",
            Map.of("decision", "REJECTED"))
        .expect(201);

    JsonNode cohort =
        clinician
            .get("/cohort" + COHORT + "&methods=HELD_HOTELLING,VERDICT")
            .expect(200)
            .path("statistics");

    assertThat(cohort.at("/verdicts/0/detected/count").asInt()).isEqualTo(2);
    assertThat(cohort.at("/verdicts/0/detected/total").asInt()).isEqualTo(3);
    assertThat(cohort.at("/methods/subjects").asInt()).isOne();
    assertThat(
            cohort.at("/methods/cells").valueStream().map(cell -> cell.path("method").asString()))
        .containsExactly("VERDICT", "HELD_HOTELLING", "VERDICT", "HELD_HOTELLING");
    assertThat(cohort.at("/methods/cells/0/sweeps/value").asDouble())
        .as("when it was found, not when the count was full")
        .isBetween(1.0, COUNT - 10.0);
    assertThat(
            clinician
                .get("/cohort.csv" + COHORT)
                .text()
                .lines()
                .filter(row -> row.contains(",stops early,")))
        .hasSize(2)
        .allMatch(row -> row.contains(",VERDICT,"));
  }

  @Test
  void simulatedSubjectsAreLeftOutUnlessAskedFor() {
    record(site, "a", StopRule.StopOn.DETECTION, 3, Ending.SOURCE_ENDED);

    assertThat(
            clinician.get("/cohort?protocol=glide").expect(200).at("/statistics/subjects").asInt())
        .isZero();
    assertThat(
            clinician
                .get("/cohort" + COHORT + "&ear=RIGHT")
                .expect(200)
                .at("/statistics/subjects")
                .asInt())
        .isZero();
    assertThat(
            clinician
                .get("/cohort" + COHORT + "&ear=LEFT")
                .expect(200)
                .at("/statistics/subjects")
                .asInt())
        .isOne();
  }

  @Test
  void aCohortNeedsAProtocol() {
    assertThat(clinician.get("/cohort").problem(400)).contains("`protocol`");
  }
}
