package org.phaselock.standalone.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.phaselock.standalone.harness.TestPlatform;

/**
 * One person at the dashboard. It finds things by their role and name, as a screen reader does, and
 * presses buttons with the keyboard.
 */
final class Tab implements AutoCloseable {
  static final double PATIENCE_MS = 120_000;
  static final String PASSWORD = "a long test password";

  private final Page page =
      Chromium.shared().newPage(new Browser.NewPageOptions().setViewportSize(1366, 900));
  private final List<String> errors = new ArrayList<>();

  Tab() {
    page.setDefaultTimeout(PATIENCE_MS);
    page.onConsoleMessage(
        message -> {
          if (message.type().equals("error")) {
            errors.add(message.text() + " at " + message.location());
          }
        });
    page.onPageError(errors::add);
  }

  Page page() {
    return page;
  }

  /** What the console showed, which includes every breach of the content security policy. */
  List<String> errors() {
    return errors;
  }

  void open(String route) {
    page.navigate(TestPlatform.shared().url() + "/#" + route);
  }

  /** Creates the user, and signs in from wherever the page is. Returns the user's id. */
  String signInAsNew(String name, String role, String... sites) {
    String id =
        TestPlatform.shared()
            .api()
            .post(
                "/users", Map.of("name", name, "role", role, "sites", sites, "password", PASSWORD))
            .expect(201)
            .json()
            .get("id")
            .asString();
    signIn(name);
    return id;
  }

  private void signIn(String name) {
    PlaywrightAssertions.assertThat(field("Name")).isFocused();
    page.keyboard().insertText(name);
    page.keyboard().press("Tab");
    page.keyboard().insertText(PASSWORD);
    page.keyboard().press("Enter");
    find(AriaRole.BUTTON, "Sign out").waitFor();
  }

  Locator find(AriaRole role, String name) {
    return page.getByRole(role, new Page.GetByRoleOptions().setName(name));
  }

  Locator field(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
  }

  /** A busy button ignores a press, and stays busy for a frame after its dialog has closed. */
  void press(String button) {
    find(AriaRole.BUTTON, button).and(page.locator(":not([aria-busy='true'])")).press("Enter");
  }

  void follow(String link) {
    find(AriaRole.LINK, link).press("Enter");
  }

  Path download(String button) {
    return page.waitForDownload(() -> press(button)).path();
  }

  /** Waits until each text is visible. */
  void sees(String... texts) {
    for (String text : texts) {
      PlaywrightAssertions.assertThat(
              page.getByText(text).filter(new Locator.FilterOptions().setVisible(true)).first())
          .isVisible();
    }
  }

  /** Waits until nothing is loading, and checks that nothing failed or sticks out sideways. */
  void settles() {
    PlaywrightAssertions.assertThat(page.getByText("Loading…")).hasCount(0);
    assertThat(page.getByRole(AriaRole.ALERT).allInnerTexts())
        .as(page.url())
        .allMatch(String::isEmpty);
    page.waitForCondition(
        () -> (Boolean) page.evaluate("document.documentElement.scrollWidth <= innerWidth"));
  }

  @Override
  public void close() {
    page.close();
  }
}
