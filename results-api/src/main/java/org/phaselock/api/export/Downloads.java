package org.phaselock.api.export;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.phaselock.api.session.Session;
import org.phaselock.report.table.Column;
import org.phaselock.report.table.SessionLabel;
import org.phaselock.report.table.TableWriter;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;

/** Starts the answers that a browser saves as files. */
public final class Downloads {
  public static final String CSV = "text/csv";
  public static final String EXCEL =
      "Starts the file with a byte-order mark, without which Excel garbles accents";

  private Downloads() {}

  /** The name must be plain ASCII, and never holds a subject's. */
  static OutputStream start(HttpServletResponse response, String type, String name)
      throws IOException {
    response.setContentType(type);
    response.setHeader(
        HttpHeaders.CONTENT_DISPOSITION,
        ContentDisposition.attachment().filename("phaselock-" + name).build().toString());
    return response.getOutputStream();
  }

  public static <T> TableWriter<T> csv(
      HttpServletResponse response, String name, List<Column<T>> columns, boolean excel)
      throws IOException {
    return new TableWriter<>(
        columns,
        excel ? TableWriter.Dialect.EXCEL : TableWriter.Dialect.CSV,
        start(response, CSV + ";charset=UTF-8", name));
  }

  public static SessionLabel labelOf(Session session) {
    return new SessionLabel(
        session.key().id(), session.key().site(), session.protocol(), session.details());
  }
}
