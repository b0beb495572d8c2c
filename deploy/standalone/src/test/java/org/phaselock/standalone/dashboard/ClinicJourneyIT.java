package org.phaselock.standalone.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.contracts.Connection;
import org.phaselock.contracts.SessionState;
import org.phaselock.contracts.Sessions;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.standalone.harness.Api;
import org.phaselock.standalone.harness.RawAgent;
import org.phaselock.standalone.harness.TestPlatform;

/** A clinician's day in a real browser, against the whole platform. */
class ClinicJourneyIT {
  private static final String SUBJECT = "<img src=x> Zoë 李";
  private static final String NOTE = "<script>alert(1)</script> =1+1 спал";

  private final ScheduledExecutorService heart = Executors.newSingleThreadScheduledExecutor();
  private final Tab tab = new Tab();
  private final TestPlatform platform = TestPlatform.shared();

  @AfterEach
  void closeTheTab() {
    heart.shutdownNow();
    tab.close();
  }

  /** Opens a session and keeps it alive, as an agent does, however long the browser takes. */
  private String start(RawAgent agent, String subject) {
    String session = RawAgent.newSession();
    agent.send(
        session,
        Sessions.start(
            subject, new StopRule(0.01, 2000, StopRule.StopOn.DETECTION, null, 0.8), "quiet"));
    agent.sendSweeps(session, 0, 1, 4, 3);
    var unused =
        heart.scheduleWithFixedDelay(
            () -> agent.send(session, new SweepsMessage.Heartbeat(List.of(4))),
            1,
            1,
            TimeUnit.SECONDS);
    return session;
  }

  @Test
  void aClinicianWatchesAVerdictComeReviewsItAndTheTrailShowsEachStep() throws IOException {
    try (var agent = new RawAgent(platform.api().createSite("journey"))) {
      tab.open("/sessions");
      tab.signInAsNew("journey-clinician", "CLINICIAN", "journey");
      tab.sees("Nothing is being recorded.", "No session has ended yet.");

      String session = start(agent, SUBJECT);
      tab.follow(SUBJECT);
      tab.sees(
          "No verdict yet after 4 accepted sweeps",
          "Time left",
          "A session can be reviewed once it has ended.");
      tab.field("New note").fill(NOTE);

      agent.sendSweeps(session, 0, 5, 200, 3);
      tab.sees("✓ Response present");
      agent.send(session, new SweepsMessage.End(List.of(200), false));
      tab.sees("Finished", "Unreviewed", "Spectrogram and F0 tracks", "rms in the window");
      tab.settles();

      tab.press("Add the note");
      tab.sees(NOTE);
      tab.field("Decision").selectOption("ACCEPTED");
      tab.press("Sign the review");
      tab.sees("Review: Accepted");
      try (PDDocument report = Loader.loadPDF(tab.download("Report (PDF)").toFile())) {
        assertThat(new PDFTextStripper().getText(report))
            .contains("REVIEWED AND ACCEPTED", "journey-clinician", "✓ Present", SUBJECT, NOTE);
      }
      assertThat(Files.readString(tab.download("Traces (CSV)")))
          .startsWith("\uFEFFcondition,sweep,");

      tab.press("Sign out");
      tab.sees("You are signed out.");
      tab.signInAsNew("journey-auditor", "AUDITOR");
      tab.follow("Audit trail");
      tab.field("Who").fill("journey-clinician");
      tab.press("Apply");
      PlaywrightAssertions.assertThat(tab.page().locator("tbody tr td:nth-child(4)"))
          .containsText(
              new String[] {
                "Signed out",
                "Exported",
                "Exported",
                "Session reviewed",
                "Note added",
                "Session read",
                "Signed in"
              });
      assertThat(tab.errors()).isEmpty();
    }
  }

  @Test
  void theStopButtonAsksFirstAndThenReachesTheAgent() {
    try (var agent = new RawAgent(platform.api().createSite("stopping"))) {
      String session = start(agent, "restless");
      platform.api().awaitState(session, SessionState.RECORDING);
      tab.open("/sessions/" + session);
      tab.signInAsNew("stopping-clinician", "CLINICIAN", "stopping");

      tab.press("■ Stop");
      tab.press("Cancel");
      assertThat(platform.api().get("/sessions/" + session).json().hasNonNull("stopRequestedAt"))
          .isFalse();
      tab.press("■ Stop");
      tab.press("Stop now");

      agent.await(session, StopsMessage.Results.class);
      tab.sees("? Inconclusive", "A clinician stopped this session.");
      assertThat(tab.errors()).isEmpty();
    }
  }

  @Test
  void thePageSaysWhenTheServerIsDownAndWhenTheSignInHasEnded() {
    tab.open("/sessions?q=nobody");
    String user = tab.signInAsNew("passing-viewer", "VIEWER", "local");
    tab.sees("No session matches.");
    Locator banner = tab.page().getByText("The server has not answered since");

    tab.page().context().setOffline(true);
    PlaywrightAssertions.assertThat(banner).isVisible();
    tab.page().context().setOffline(false);
    PlaywrightAssertions.assertThat(banner).isHidden();

    tab.open("/sessions/unknown");
    tab.sees("There is no such session at your sites.");
    tab.open("/users");
    tab.sees("Your role does not include this page.");
    platform.api().send("PATCH", "/users/" + user, Map.of("disabled", true)).expect(200);
    tab.follow("Sessions");
    tab.sees("Your sign-in has ended.");
  }

  @Test
  void theBrowserRunsNoInlineScriptAndTheServerTakesNoChangeWithoutItsToken() {
    tab.open("/tokens");
    tab.signInAsNew("guarded-admin", "ADMIN");

    assertThat(
            tab.page()
                .evaluate(
                    "document.body.append(Object.assign(document.createElement('script'), {text: 'window.ran = true'})); window.ran"))
        .isNull();
    assertThat(
            tab.page()
                .evaluate(
                    "fetch('api/v1/sites', {method: 'POST', headers: {'Content-Type': 'application/json'}, body: '{\"name\": \"unasked\"}'}).then(r => r.status)"))
        .isEqualTo(403);
    assertThat(tab.errors()).anyMatch(error -> error.contains("Content Security Policy"));
  }

  @Test
  void anAdministratorSetsUpASiteAUserAndAToken() throws IOException {
    tab.open("/sites");
    tab.signInAsNew("founding-admin", "ADMIN");
    tab.field("Name").fill("founded");
    tab.press("Add site");
    assertThat(Connection.read(tab.download("Save as a file")).site()).isEqualTo("founded");
    tab.press("Done");

    tab.follow("Users");
    tab.field("Password").fill(Tab.PASSWORD);
    tab.field("Name").fill("founded-viewer");
    tab.field("founded").press("Space");
    tab.press("Add user");
    tab.find(AriaRole.BUTTON, "Disable: founded-viewer").waitFor();

    tab.follow("Tokens");
    tab.sees("Last day");
    tab.field("Name").fill("founded-script");
    tab.field("founded").press("Space");
    tab.press("Issue token");
    Api script = platform.api().as(tab.find(AriaRole.TEXTBOX, "Token founded-script").inputValue());
    tab.press("Done");
    script.get("/sessions").expect(200);
    tab.press("Revoke: founded-script");
    tab.page()
        .getByRole(AriaRole.DIALOG)
        .getByText("Revoke", new Locator.GetByTextOptions().setExact(true))
        .press("Enter");
    PlaywrightAssertions.assertThat(tab.find(AriaRole.ROW, "founded-script"))
        .containsText("Revoked");
    script.get("/sessions").expect(401);
    assertThat(tab.errors()).isEmpty();
  }
}
