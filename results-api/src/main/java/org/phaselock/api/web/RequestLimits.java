package org.phaselock.api.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses requests that are too large, or that hold what the database cannot. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
class RequestLimits extends OncePerRequestFilter {
  private static final int LARGEST_BODY_BYTES = 1 << 20;

  private final FilterProblems problems;

  RequestLimits(FilterProblems problems) {
    this.problems = problems;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    if (request.getContentLengthLong() > LARGEST_BODY_BYTES) {
      problems.answer(request, response, tooLarge());
    } else if (!isText(request.getQueryString())) {
      problems.answer(
          request,
          response,
          new BadInput("The query must be percent-encoded UTF-8, without a NUL character."));
    } else if (request.getHeader(HttpHeaders.TRANSFER_ENCODING) == null) {
      chain.doFilter(request, response);
    } else {
      byte[] body = request.getInputStream().readNBytes(LARGEST_BODY_BYTES + 1);
      if (body.length > LARGEST_BODY_BYTES) {
        problems.answer(request, response, tooLarge());
      } else {
        chain.doFilter(new ReadRequest(request, body), response);
      }
    }
  }

  private static boolean isText(@Nullable String query) {
    if (query == null) {
      return true;
    }
    try {
      ByteBuffer bytes = ISO_8859_1.encode(URLDecoder.decode(query, ISO_8859_1));
      return UTF_8.newDecoder().decode(bytes).chars().noneMatch(c -> c == 0);
    } catch (IllegalArgumentException | CharacterCodingException e) {
      return false;
    }
  }

  private static Problem tooLarge() {
    return Problem.of(
        HttpStatus.CONTENT_TOO_LARGE,
        "A request's body may hold at most %,d bytes.",
        LARGEST_BODY_BYTES);
  }

  /** A request of unstated length, whose body had to be read to be measured. */
  private static final class ReadRequest extends HttpServletRequestWrapper {
    private final ByteArrayInputStream body;

    ReadRequest(HttpServletRequest request, byte[] body) {
      super(request);
      this.body = new ByteArrayInputStream(body);
    }

    @Override
    public ServletInputStream getInputStream() {
      return new ServletInputStream() {
        @Override
        public int read() {
          return body.read();
        }

        @Override
        public int read(byte[] into, int offset, int length) {
          return body.read(into, offset, length);
        }

        @Override
        public boolean isFinished() {
          return body.available() == 0;
        }

        @Override
        public boolean isReady() {
          return true;
        }

        @Override
        public void setReadListener(ReadListener listener) {
          throw new UnsupportedOperationException("The body has been read already.");
        }
      };
    }
  }
}
