package org.phaselock.api.web;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/**
 * Answers with a problem where no route can: Tomcat refused the request itself, or a filter failed.
 */
@Component
class ContainerProblems implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
  private record Body(String title, int status, String detail) {}

  @Override
  public void customize(TomcatServletWebServerFactory factory) {
    factory.addContextCustomizers(
        context -> {
          StandardHost host = (StandardHost) context.getParent();
          // The last valve reports first, and a host adds one of the named class if it has none.
          host.getPipeline().addValve(new Report());
          host.setErrorReportValveClass(Report.class.getName());
        });
  }

  private static Body bodyOf(int status) {
    HttpStatus known = HttpStatus.resolve(status);
    return new Body(
        known == null ? "Error" : known.getReasonPhrase(),
        status,
        switch (status) {
          case 400 ->
              "The request cannot be read. Percent-encode its address, with no %2F or %00 in the path, and keep the address and headers short.";
          case 500 -> Problems.SERVER_FAILED;
          default -> "The server does not take such a request. /v3/api-docs lists its routes.";
        });
  }

  private static final class Report extends ErrorReportValve {
    @Override
    protected void report(Request request, Response response, @Nullable Throwable failure) {
      if (response.getStatus() < 400
          || response.getContentWritten() > 0
          || !response.setErrorReported()) {
        return;
      }
      response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
      response.setCharacterEncoding(StandardCharsets.UTF_8);
      try {
        Writer body = response.getReporter();
        if (body != null) {
          body.write(JsonMapper.shared().writeValueAsString(bodyOf(response.getStatus())));
          response.finishResponse();
        }
      } catch (IOException e) {
        getContainer().getLogger().debug("The client left before it was told of its problem", e);
      }
    }
  }
}
