package org.phaselock.standalone.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.SQLException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phaselock.api.Tampering;
import org.phaselock.standalone.harness.Api;
import org.phaselock.standalone.harness.Results;
import org.phaselock.standalone.harness.TestPlatform;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import tools.jackson.databind.JsonNode;

/** Someone with the database's own password changes a real session's record. */
class TamperingIT {
  private static final TestPlatform PLATFORM = TestPlatform.shared();
  private static final String SESSION = RecordedSession.at(PLATFORM.connection(), "tampered-with");
  private static final Api AUDITOR = PLATFORM.api().as("tampering-auditor", "AUDITOR", null);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      audit        | session = ID and action = 'SESSION_FINISHED' | digest = repeat('0', 64)
      audit        | session = ID and action = 'SESSION_STARTED'  |
      sweep_chunks | session = NUMBER and first_sweep = 1         | data = set_byte(data, 500, get_byte(data, 500) # 1)
      sweep_chunks | session = NUMBER and first_sweep = 1         |
      conditions   | session = NUMBER                             | verdict = 'PRESENT'
      conditions   | session = NUMBER                             |
      """)
  void verificationAndReplayBothReportIt(String table, String rows, String change)
      throws IOException, SQLException {
    String chosen =
        rows.replace("NUMBER", "(select number from sessions where id = ID)")
            .replace("ID", "'" + SESSION + "'");
    try (java.sql.Connection owner = PLATFORM.database()) {
      new Tampering(JdbcClient.create(new SingleConnectionDataSource(owner, true)))
          .during(
              table,
              chosen,
              change,
              () -> {
                JsonNode verification = AUDITOR.get("/audit/verification").expect(200).json();
                assertThat(verification.get("intact").asBoolean()).isFalse();
                assertThat(verification.get("faults").findValuesAsString("session"))
                    .contains(SESSION);
                assertThat(
                        AUDITOR
                            .post("/sessions/" + SESSION + "/replay", null)
                            .expect(200)
                            .json()
                            .get("matches")
                            .asBoolean())
                    .isFalse();
              });
    }

    Results.assertReplays(AUDITOR, SESSION);
    assertThat(AUDITOR.get("/audit/verification").expect(200).json().get("faults")).isEmpty();
  }
}
