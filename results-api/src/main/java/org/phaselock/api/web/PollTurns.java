package org.phaselock.api.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Lets the polls of session pages take turns. A hundred threads at once would crowd out the one
 * that sends stop signals, whatever their priority, and hold every connection to the database.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 20)
class PollTurns extends OncePerRequestFilter {
  private static final Pattern POLL =
      Pattern.compile("/api/v1/sessions/[^/.]+(/conditions/[^/]+/(trace|waveform|pitch))?");

  /** After this a poll goes ahead out of turn, so that a few slow ones cannot block the rest. */
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

  private final Semaphore turns;

  PollTurns() {
    this(new Semaphore(2 * Runtime.getRuntime().availableProcessors(), true));
  }

  PollTurns(Semaphore turns) {
    this.turns = turns;
  }

  @Override
  protected boolean shouldNotFilter(HttpServletRequest request) {
    return !request.getMethod().equals("GET") || !POLL.matcher(request.getRequestURI()).matches();
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    Turn turn = new Turn(response, awaitTurn());
    try {
      chain.doFilter(request, turn);
    } finally {
      turn.end();
    }
  }

  private boolean awaitTurn() {
    try {
      return turns.tryAcquire(LONGEST_WAIT.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** It ends when the answer begins, which a slow client may take long to read. */
  private final class Turn extends HttpServletResponseWrapper {
    private boolean held;

    Turn(HttpServletResponse response, boolean held) {
      super(response);
      this.held = held;
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
      end();
      return super.getOutputStream();
    }

    void end() {
      if (held) {
        held = false;
        turns.release();
      }
    }
  }
}
