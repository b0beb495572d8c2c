package org.phaselock.agent.stimulus;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.phaselock.agent.format.text.Numbers;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.Contour;

/** The sounds of the built-in protocols. */
enum BuiltInSound {
  I_RISING_250,
  I_RISING_150,
  DA_170,
  CLICK;

  /** Leaves a sound card's resampler room to overshoot. */
  static final double PEAK = 0.9;

  private static final double CLICK_MS = 0.1;

  /** Players drop files of only a few samples. */
  private static final double CLICK_FILE_MS = 10;

  private static final List<Syllable.Formant> I =
      List.of(
          Syllable.Formant.steady(270, 60),
          Syllable.Formant.steady(2290, 100),
          Syllable.Formant.steady(3010, 150),
          Syllable.Formant.steady(3500, 200),
          Syllable.Formant.steady(4500, 250));

  private static final List<Syllable.Formant> DA =
      List.of(
          new Syllable.Formant(400, 720, 90),
          new Syllable.Formant(1700, 1240, 100),
          new Syllable.Formant(2580, 2500, 150),
          Syllable.Formant.steady(3300, 200),
          Syllable.Formant.steady(4500, 250));

  /** As people type it. */
  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static BuiltInSound labelled(String label) {
    return Arrays.stream(values())
        .filter(sound -> sound.label().equalsIgnoreCase(label))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    "There is no sound called %s. Choose from %s.",
                    Numbers.quoted(label),
                    Arrays.stream(values())
                        .map(BuiltInSound::label)
                        .collect(Collectors.joining(", "))));
  }

  /** In positive polarity. */
  Sound sound(int rateHz) {
    Sound sound =
        switch (this) {
          case I_RISING_250 -> new Syllable(250, Contour.glide(117, 166, 250), I).sound(rateHz);
          case I_RISING_150 -> new Syllable(150, Contour.glide(102, 140, 150), I).sound(rateHz);
          case DA_170 -> new Syllable(170, Contour.constant(100), DA).sound(rateHz);
          case CLICK -> click(rateHz);
        };
    return sound.times(PEAK / sound.peak());
  }

  private static Sound click(int rateHz) {
    double[] samples = new double[(int) Math.round(CLICK_FILE_MS * rateHz / 1000)];
    Arrays.fill(samples, 0, (int) Math.round(CLICK_MS * rateHz / 1000), 1);
    return new Sound(rateHz, samples);
  }
}
