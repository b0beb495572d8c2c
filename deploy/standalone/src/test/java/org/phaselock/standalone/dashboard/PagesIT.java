package org.phaselock.standalone.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.contracts.SessionState;
import org.phaselock.contracts.Sessions;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.standalone.harness.Api;
import org.phaselock.standalone.harness.RawAgent;
import org.phaselock.standalone.harness.TestPlatform;

/**
 * Every kind of page draws itself without an error, at a desktop's width and a tablet's. With
 * -Dscreenshots=FOLDER, each is saved there.
 */
class PagesIT {
  /** Enough to place one of them among the others. */
  private static final int SUBJECTS = 21;

  private static final int SWEEPS = 525;
  private static final int FEW_SWEEPS = 80;

  private final Tab tab = new Tab();
  private final TestPlatform platform = TestPlatform.shared();
  private final Api api = platform.api();

  @AfterEach
  void closeTheTab() {
    tab.close();
    assertThat(tab.errors()).isEmpty();
  }

  private void signIn(String name) {
    tab.open("/account");
    tab.signInAsNew(name, "ADMIN");
  }

  private void shows(String name, String route, String... texts) {
    tab.open(route);
    for (int width : new int[] {768, 1366}) {
      tab.page().setViewportSize(width, 900);
      tab.sees(texts);
      tab.settles();
      Optional.ofNullable(System.getProperty("screenshots"))
          .ifPresent(
              folder ->
                  tab.page()
                      .screenshot(
                          new Page.ScreenshotOptions()
                              .setFullPage(true)
                              .setPath(Path.of(folder, name + "-" + width + ".png"))));
    }
  }

  @Test
  void aLevelSeriesIsAStackAndVowelsAreAGrid() {
    String levels =
        platform
            .record("simulate:response=3,sweeps=200,threshold=30", "click-abr", "pages-levels")
            .session();
    String vowels =
        platform
            .record("simulate:response=2,sweeps=30", "filtered-vowels", "pages-vowels")
            .session();
    api.awaitState(vowels, SessionState.FINISHED);
    signIn("pages-admin");

    shows("sessions", "/sessions?q=pages-", "pages-levels", "pages-vowels");
    shows("levels", "/sessions/" + levels, "Threshold: 40 dB", "µV apart");
    shows("vowels", "/sessions/" + vowels, "Vowels by band", "Shading runs from white");
    tab.press("i high-pass 1000");
    tab.find(AriaRole.HEADING, "i high-pass 1000").waitFor();
    tab.settles();
    tab.find(AriaRole.GROUP, "Average: Amplitude (µV) over Time after onset (ms)")
        .press("ArrowRight");
    tab.page().getByText(Pattern.compile("^-?[0-9.]+: -?[0-9.]+$")).waitFor();
  }

  @Test
  void reviewedSessionsBecomeACohortAndANorm() {
    List<String> sessions;
    try (var agent = new RawAgent(api.createSite("pages"))) {
      sessions = IntStream.range(0, SUBJECTS).mapToObj(subject -> record(agent, subject)).toList();
    }
    for (String session : sessions) {
      api.awaitState(session, SessionState.FINISHED);
      api.post("/sessions/" + session + "/reviews", Map.of("decision", "ACCEPTED")).expect(201);
    }
    signIn("norms-admin");

    shows(
        "cohort",
        "/cohort?protocol=pages&simulated=true",
        "Verdicts of 21 subjects",
        "Methods, in 21 fixed-count sessions",
        "Condition × method");
    tab.press("Apply");
    tab.page().waitForURL(url -> url.contains("methods="));
    tab.settles();
    assertThat(tab.download("Download CSV")).content().contains("member-20");
    shows("norms", "/norms", "Adults (12)", "21 subjects at 1 site.", "Median");
    shows(
        "pitch",
        "/sessions/" + sessions.get(10),
        "Network’s middle 90%",
        "of the network",
        "Shading runs from white");
  }

  private static String record(RawAgent agent, int subject) {
    String session = RawAgent.newSession();
    SweepsMessage.Start start =
        Sessions.start(
            "member-" + subject,
            new StopRule(0.01, 1000, StopRule.StopOn.COUNT, null, 0.8),
            "long",
            "short");
    agent.send(
        session,
        new SweepsMessage.Start(
            new SessionPlan("pages", start.plan().conditions()), start.details()));
    agent.sendSweeps(session, 0, 1, SWEEPS, 0.2 + 0.02 * subject);
    agent.sendSweeps(session, 1, 1, FEW_SWEEPS, 1 + 0.1 * subject);
    agent.send(session, new SweepsMessage.End(List.of(SWEEPS, FEW_SWEEPS), false));
    return session;
  }

  @Test
  void aTrainedClassifierHasItsHeatMap() {
    String job =
        api.post(
                "/training-jobs",
                Map.of(
                    "source",
                    "ADULTS",
                    "protocol",
                    "i-rising-150",
                    "subjects",
                    8,
                    "maxInputs",
                    2,
                    "maxHidden",
                    2))
            .expect(202)
            .json()
            .get("id")
            .asString();
    signIn("training-admin");
    String version =
        api.await("/training-jobs/" + job, json -> json.hasNonNull("version"))
            .get("version")
            .asString();

    shows(
        "classifiers",
        "/classifiers?version=" + version,
        "SIMULATED data",
        "2 hidden",
        "Accuracy on unseen subjects");
  }

  @Test
  void theAdministratorsPagesShowTheirLists() {
    signIn("listing-admin");

    shows("account", "/account", "Change your password");
    shows("sites", "/sites", "Issued");
    shows("users", "/users", "Signs in with", "Add user");
    shows("tokens", "/tokens", "Expires", "Issue token");
    shows("audit", "/audit?actor=listing-admin", "Signed in");
  }
}
