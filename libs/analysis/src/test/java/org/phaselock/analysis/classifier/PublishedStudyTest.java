package org.phaselock.analysis.classifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.phaselock.analysis.cohort.Cohort;
import org.phaselock.analysis.cohort.Population;
import org.phaselock.analysis.cohort.Study;

/** The poster's study on 60 simulated adults, with the grid as far as the poster's best shapes. */
class PublishedStudyTest {
  private static final Training TRAINING = new Training(1, 8, 6);
  private static final Progress UNWATCHED = (phase, done, total) -> {};
  private static List<Example> examples;

  @BeforeAll
  static void drawAverages() {
    var adults = new Cohort(Population.ADULTS, Study.RISING_150, 60, 1).data().recordings();
    try (var workers = new Workers(2, UNWATCHED)) {
      examples = TRAINING.examples(adults, Training.commonSetup(adults), workers);
    }
  }

  private static Stage stage(List<Example> all, int sweeps) {
    try (var workers = new Workers(2, UNWATCHED)) {
      return new Grid(TRAINING)
          .search(all.stream().filter(e -> e.sweeps() == sweeps).toList(), workers)
          .get(0);
    }
  }

  @Test
  void theF0TrackReachesThePublishedAccuracyOnUnseenSubjects() {
    Stage stage = stage(examples, 7000);

    assertThat(stage.trainingSubjects()).isEqualTo(45);
    assertThat(stage.testSubjects()).isEqualTo(15);
    assertThat(stage.f0Track().test().accuracy().value()).isGreaterThanOrEqualTo(0.84);
  }

  @Test
  void oneSweepIsAtChance() {
    assertAtChance(stage(examples, 1));
  }

  @Test
  void shuffledLabelsAreAtChance() {
    assertAtChance(stage(TRAINING.shuffled(examples), 7000));
  }

  private static void assertAtChance(Stage stage) {
    for (Stage.Choice choice : List.of(stage.f0Track(), stage.harmonicsAndPitch())) {
      assertThat(0.5).isBetween(choice.test().accuracy().low(), choice.test().accuracy().high());
    }
  }

  @Test
  void harmonicsFindTheResponseSoonerThanTheF0Track() {
    Stage stage = stage(examples, 1000);

    assertThat(stage.best()).isSameAs(stage.harmonicsAndPitch());
    assertThat(stage.best().test().auc().value())
        .isGreaterThan(stage.f0Track().test().auc().value());
  }

  @Test
  void theTestSubjectsHaveNoSayInTheNetworks() {
    List<Example> last = examples.stream().filter(e -> e.sweeps() == 7000).toList();
    Set<String> tested =
        Split.subjects(Split.of(last, Split.dealingOrder(last, TRAINING.random())).test());

    Stage honest = stage(last, 7000);
    Stage flipped =
        stage(
            last.stream().map(e -> tested.contains(e.subject()) ? e.mislabelled() : e).toList(),
            7000);

    assertThat(flipped.grid()).isEqualTo(honest.grid());
    assertThat(flipped.f0Track().network())
        .usingRecursiveComparison()
        .isEqualTo(honest.f0Track().network());
    assertThat(flipped.f0Track().test().accuracy().value())
        .isCloseTo(1 - honest.f0Track().test().accuracy().value(), within(1e-12));
  }

  @Test
  void hotellingKeepsItsLevelInTheSilentWindow() {
    List<Example> silent =
        examples.stream().filter(e -> !e.present() && e.hotellingP() != null).toList();

    assertThat(silent).hasSize(60 * 8);
    assertThat(silent.stream().filter(e -> e.hotellingP() < 0.05).count()).isBetween(10L, 42L);
  }
}
