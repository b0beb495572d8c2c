package org.phaselock.report.pdf;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.phaselock.analysis.Text;

/** A document that is filled from top to bottom, and starts a new page where it must. */
public final class Pages implements Closeable {
  private static final float MARGIN = 42;
  private static final float TOP = 58;
  private static final float BOTTOM = Canvas.HEIGHT - 52;
  private static final float WIDTH = Canvas.WIDTH - 2 * MARGIN;
  private static final float GAP = 10;
  private static final Pen RULE = Pen.solid(Ink.RULE, 0.5);

  private final PDDocument document = new PDDocument();
  private final Typesetter typesetter = new Typesetter(document);
  private final List<Canvas> pages = new ArrayList<>();
  private float y = BOTTOM;

  /** Starts a new page unless this many points are left, and returns the page to draw on. */
  private Canvas room(float height) throws IOException {
    if (y + height > BOTTOM) {
      pages.add(new Canvas(document, typesetter));
      y = TOP;
    }
    return pages.get(pages.size() - 1);
  }

  /** Keeps the heading on one page with the given number of points that follow it. */
  public void heading(Span heading, float following) throws IOException {
    y += GAP;
    room(heading.style().leading() + following);
    paragraph(heading);
  }

  public void paragraph(Span span) throws IOException {
    cells(new float[] {1}, List.of(span));
    y += 3;
  }

  /** A row of a table, ruled below. The shares of the page's width add up to one. */
  public void row(float[] shares, List<Span> cells) throws IOException {
    y += 1.5f;
    cells(shares, cells);
    y += 2.5f;
    pages.get(pages.size() - 1).line(RULE, MARGIN, y, MARGIN + WIDTH, y);
  }

  private void cells(float[] shares, List<Span> cells) throws IOException {
    List<List<String>> columns = new ArrayList<>();
    int lines = 0;
    float leading = 0;
    for (int i = 0; i < cells.size(); i++) {
      columns.add(typesetter.wrap(cells.get(i), shares[i] * WIDTH - 5));
      lines = Math.max(lines, columns.get(i).size());
      leading = Math.max(leading, cells.get(i).style().leading());
    }
    room(Math.min(lines, 3) * leading);
    for (int line = 0; line < lines; line++) {
      Canvas page = room(leading);
      float x = MARGIN;
      for (int i = 0; i < cells.size(); i++) {
        if (line < columns.get(i).size()) {
          page.text(cells.get(i).style().of(columns.get(i).get(line)), x, y + 0.8f * leading, 0);
        }
        x += shares[i] * WIDTH;
      }
      y += leading;
    }
  }

  /** Side by side, in equal widths. */
  public void charts(float height, List<Chart> charts) throws IOException {
    y += 4;
    Canvas page = room(height);
    float step = (WIDTH + GAP) / charts.size();
    for (int i = 0; i < charts.size(); i++) {
      charts.get(i).draw(page, MARGIN + i * step, y, step - GAP, height);
    }
    y += height;
  }

  /** Writes the document with a header, a stamp, a footer and its number on every page. */
  public void save(String header, Span stamp, String footer, OutputStream out) throws IOException {
    float room = WIDTH - typesetter.width(stamp.text(), stamp.style()) - GAP;
    List<String> headerLines = typesetter.wrap(Style.LABEL.of(header), room - GAP);
    Span shortHeader = Style.LABEL.of(headerLines.get(0) + (headerLines.size() > 1 ? "…" : ""));
    for (int i = 0; i < pages.size(); i++) {
      try (Canvas page = pages.get(i)) {
        page.text(shortHeader, MARGIN, 40, 0);
        page.text(stamp, MARGIN + WIDTH, 40, 1);
        page.line(RULE, MARGIN, 46, MARGIN + WIDTH, 46);
        page.text(Style.SMALL.of(footer), MARGIN, BOTTOM + 22, 0);
        page.text(
            Style.SMALL.of(Text.format("Page %d of %d", i + 1, pages.size())),
            MARGIN + WIDTH,
            BOTTOM + 22,
            1);
      }
    }
    document.getDocumentInformation().setTitle(header);
    document.getDocumentCatalog().setLanguage("en");
    document.save(out);
  }

  @Override
  public void close() throws IOException {
    document.close();
  }
}
