package org.phaselock.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.protocol.Band;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Contour;
import org.phaselock.analysis.protocol.Measurement;
import org.phaselock.analysis.protocol.Placement;
import org.phaselock.analysis.protocol.Preparation;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.protocol.Stimulus;
import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.protocol.TimeWindow;
import org.phaselock.analysis.protocol.Triggers;
import org.phaselock.analysis.sweep.Polarity;
import org.phaselock.analysis.sweep.Sweep;

class CodecTest {
  @Test
  void everyMessageComesBackAsItWasSent() {
    Arbitrary any = new Arbitrary(1);
    for (int i = 0; i < 200; i++) {
      assertRoundTrip(SweepsMessage.CODEC, any.of(SweepsMessage.class));
      assertRoundTrip(StopsMessage.CODEC, any.of(StopsMessage.class));
      assertRoundTrip(DetectionsMessage.CODEC, any.of(DetectionsMessage.class));
      assertRoundTrip(ModelsMessage.CODEC, any.of(ModelsMessage.class));
    }
  }

  @Test
  void everySettingOfAPlanSurvives() {
    Condition abr =
        new Condition(
            "clic 耳",
            new Placement(0.0, "left", "a", "wide"),
            new Triggers("S  1", "S  2", 255, 0.9, 29.7),
            new Preparation(
                List.of("Cz", "Fz"),
                List.of("M1"),
                new Band(100, 3000, Band.Filter.FIR, 4),
                10_000.0,
                new TimeWindow(-10, 20),
                25.0),
            new Measurement(
                new Target.Abr(25),
                new TimeWindow(1, 11),
                new TimeWindow(-10, 0),
                Measurement.Response.SUBTRACTED,
                0.0,
                50.0),
            new StopRule(0.05, 8000, StopRule.StopOn.COUNT, 0.04, 0.9));
    Stimulus sound = new Stimulus(8000, new float[] {0, 1, -1});
    Measurement heard =
        new Measurement(
            new Target.Ffr(Contour.constant(100), 4, 0, null, sound),
            new TimeWindow(1, 11),
            null,
            Measurement.Response.ADDED,
            null,
            null);
    Condition ffr =
        new Condition(
            "da", Placement.NONE, abr.triggers(), abr.preparation(), heard, abr.stopRule());
    SessionPlan plan =
        new SessionPlan(
            "both",
            List.of(
                new ConditionPlan(abr, 10_000, List.of(new Warning("CODE", "Words."))),
                new ConditionPlan(ffr, 10_000, List.of())));

    assertRoundTrip(
        SweepsMessage.CODEC, new SweepsMessage.Start(plan, Sessions.start(1, "a").details()));
  }

  @Test
  void samplesAreLittleEndianFloats() throws IOException {
    Sweep sweep = new Sweep(2, 7, Polarity.NEGATIVE, null, new float[] {1}, null);

    var wire =
        org.phaselock.contracts.wire.SweepsMessage.parseFrom(
                SweepsMessage.CODEC.encode(new SweepsMessage.Data(sweep)))
            .getData()
            .getSweep();

    assertThat(wire.getNumber()).isEqualTo(7);
    assertThat(wire.hasRejection()).isFalse();
    assertThat(wire.getMicrovolts().toByteArray()).containsExactly(0, 0, 0x80, 0x3F);
  }

  @Test
  void damagedBytesGiveAMessageOrAClearRefusal() {
    byte[] whole = SweepsMessage.CODEC.encode(Sessions.start(100, "a", "b"));
    Random random = new Random(2);
    int refused = 0;
    for (int i = 0; i < 2000; i++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(whole.length)] = (byte) random.nextInt();
      try {
        SweepsMessage.CODEC.decode(damaged);
      } catch (BadInput e) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
    assertThatThrownBy(() -> SweepsMessage.CODEC.decode(new byte[0])).isInstanceOf(BadInput.class);
  }

  @Test
  void aComponentWithoutAFieldIsFoundAtOnce() {
    assertThatThrownBy(
            () -> Codec.of(Warning.class, org.phaselock.contracts.wire.Band.getDefaultInstance()))
        .hasMessage("Add code to phaselock.v1.Band in its .proto file.");
  }

  private static <T> void assertRoundTrip(Codec<T> codec, T value) {
    assertThat(codec.decode(codec.encode(value))).usingRecursiveComparison().isEqualTo(value);
  }
}
