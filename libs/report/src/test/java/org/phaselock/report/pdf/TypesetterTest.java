package org.phaselock.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;

class TypesetterTest {
  @Test
  void arabicLettersJoinWhereTheyCan() {
    // Beh initial, alef final, and a beh that stands alone because alef joins nothing after it.
    assertThat(ArabicJoining.of("باب").chars().toArray()).containsExactly(0xFE91, 0xFE8E, 0xFE8F);
  }

  @Test
  void rightToLeftTextIsReversedButItsNumbersAreNot() throws IOException {
    try (var document = new PDDocument()) {
      assertThat(new Typesetter(document).runs("id אב 12", Style.BODY))
          .extracting(Typesetter.Run::glyphs)
          .containsExactly("id ", "12", " בא");
    }
  }

  @Test
  void noLineIsWiderThanItsColumn() throws IOException {
    try (var document = new PDDocument()) {
      var typesetter = new Typesetter(document);

      List<String> lines = typesetter.wrap(Style.BODY.of("a few words and " + "é".repeat(70)), 60);

      assertThat(lines.get(0)).isEqualTo("a few words");
      for (String line : lines) {
        assertThat(typesetter.width(line, Style.BODY)).isLessThanOrEqualTo(60);
      }
    }
  }
}
