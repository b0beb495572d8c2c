package org.phaselock.report.pdf;

import java.awt.geom.PathIterator;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/** One page, drawn in points from its top left corner. */
final class Canvas implements Closeable {
  static final float WIDTH = PDRectangle.A4.getWidth();
  static final float HEIGHT = PDRectangle.A4.getHeight();

  private final PDPageContentStream out;
  private final Typesetter typesetter;

  Canvas(PDDocument document, Typesetter typesetter) throws IOException {
    var page = new PDPage(PDRectangle.A4);
    document.addPage(page);
    this.out = new PDPageContentStream(document, page);
    this.typesetter = typesetter;
    out.setLineJoinStyle(1);
  }

  float width(Span span) throws IOException {
    return typesetter.width(span.text(), span.style());
  }

  /** Sets one line so that the given share of its width lies to the left of x. */
  void text(Span span, float x, float baseline, float anchor) throws IOException {
    Style style = span.style();
    float left = x - anchor * width(span);
    fillWith(style.ink());
    for (Typesetter.Run run : typesetter.runs(span.text(), style)) {
      show(run, style.size(), left, baseline);
      left += run.width() * style.size();
    }
  }

  /** Sets one line that reads upwards, centred on y. */
  void upright(Span span, float baseline, float y) throws IOException {
    out.saveGraphicsState();
    out.transform(Matrix.getRotateInstance(Math.PI / 2, baseline, HEIGHT - y));
    text(span, 0, HEIGHT, 0.5f);
    out.restoreGraphicsState();
  }

  private void show(Typesetter.Run run, float size, float x, float baseline) throws IOException {
    out.saveGraphicsState();
    if (run.outline() != null) {
      trace(run.outline(), size, x, baseline);
      // The glyphs stay, unseen and squeezed to the outline's width, for selecting and searching.
      out.setRenderingMode(RenderingMode.NEITHER);
      out.setHorizontalScaling(
          100 * run.width() / (run.font().getStringWidth(run.glyphs()) / 1000));
    }
    out.beginText();
    out.setFont(run.font(), size);
    out.newLineAtOffset(x, HEIGHT - baseline);
    if (run.meaning() == null) {
      out.showText(run.glyphs());
    } else {
      beginMeaning(run.meaning());
      out.showText(run.glyphs());
      out.endMarkedContent();
    }
    out.endText();
    out.restoreGraphicsState();
  }

  /** PDFBox's own way puts the text among the page's resources, where Poppler does not look. */
  @SuppressWarnings("deprecation")
  private void beginMeaning(String text) throws IOException {
    String hex = HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16));
    out.appendRawCommands("/Span <</ActualText <" + hex + "> >> BDC\n");
  }

  private void trace(SystemOutline outline, float size, float x, float baseline)
      throws IOException {
    float[] point = new float[6];
    for (PathIterator path = outline.shape().getPathIterator(null, 0.002);
        !path.isDone();
        path.next()) {
      switch (path.currentSegment(point)) {
        case PathIterator.SEG_MOVETO ->
            out.moveTo(x + size * point[0], HEIGHT - baseline - size * point[1]);
        case PathIterator.SEG_LINETO ->
            out.lineTo(x + size * point[0], HEIGHT - baseline - size * point[1]);
        default -> out.closePath();
      }
    }
    out.fill();
  }

  void line(Pen pen, float fromX, float fromY, float toX, float toY) throws IOException {
    line(pen, new float[] {fromX, toX}, new float[] {fromY, toY});
  }

  /** Breaks off where y is not a number. */
  void line(Pen pen, float[] xs, float[] ys) throws IOException {
    out.setStrokingColor(pen.ink().red(), pen.ink().green(), pen.ink().blue());
    out.setLineWidth(pen.width());
    out.setLineDashPattern(pen.dashed() ? new float[] {3, 2} : new float[0], 0);
    path(xs, ys);
    out.stroke();
  }

  void polygon(Ink ink, float[] xs, float[] ys) throws IOException {
    fillWith(ink);
    path(xs, ys);
    out.fill();
  }

  void box(Ink ink, float x, float y, float width, float height) throws IOException {
    fillWith(ink);
    out.addRect(x, HEIGHT - y - height, width, height);
    out.fill();
  }

  private void path(float[] xs, float[] ys) throws IOException {
    boolean down = false;
    for (int i = 0; i < xs.length; i++) {
      boolean known = Float.isFinite(ys[i]);
      if (known && down) {
        out.lineTo(xs[i], HEIGHT - ys[i]);
      } else if (known) {
        out.moveTo(xs[i], HEIGHT - ys[i]);
      }
      down = known;
    }
  }

  private void fillWith(Ink ink) throws IOException {
    out.setNonStrokingColor(ink.red(), ink.green(), ink.blue());
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
