package org.phaselock.api.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class PollTurnsTest {
  private final Semaphore turns = new Semaphore(1);
  private final List<Integer> free = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "GET, /sessions/a, 0",
    "GET, /sessions/a/conditions/0/trace, 0",
    "GET, /sessions/a/conditions/12/pitch, 0",
    "GET, /sessions, 1",
    "GET, /sessions/a/report.pdf, 1",
    "DELETE, /sessions/a, 1"
  })
  void onlyAPollTakesATurn(String method, String path, int left) throws Exception {
    ask(method, path, (request, response) -> free.add(turns.availablePermits()));

    assertThat(free).containsExactly(left);
    assertThat(turns.availablePermits()).isEqualTo(1);
  }

  @Test
  void aTurnIsGivenBackOnceWhenTheAnswerBegins() throws Exception {
    ask(
        "GET",
        "/sessions/a",
        (request, response) -> {
          response.getOutputStream().write(1);
          response.getOutputStream().write(2);
          free.add(turns.availablePermits());
        });

    assertThat(free).containsExactly(1);
    assertThat(turns.availablePermits()).isEqualTo(1);
  }

  @Test
  void aPollThatFailsGivesItsTurnBack() {
    assertThatThrownBy(
            () ->
                ask(
                    "GET",
                    "/sessions/a",
                    (request, response) -> {
                      throw new IOException("gone");
                    }))
        .hasMessage("gone");

    assertThat(turns.availablePermits()).isEqualTo(1);
  }

  private void ask(String method, String path, FilterChain route)
      throws ServletException, IOException {
    new PollTurns(turns)
        .doFilter(
            new MockHttpServletRequest(method, "/api/v1" + path),
            new MockHttpServletResponse(),
            route);
  }
}
