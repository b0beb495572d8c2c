package org.phaselock.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import com.google.protobuf.DiscardUnknownFieldsParser;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phaselock.analysis.BadInput;

/** The oracle is the classes that protoc generates. */
class WireMessageTest {
  record Kind<T>(Class<T> type, Codec<T> codec, Message generated) {
    byte[] any(Arbitrary arbitrary) {
      return codec.encode(arbitrary.of(type));
    }

    byte[] rewritten(byte[] bytes) {
      return codec.encode(codec.decode(bytes));
    }

    byte[] rewrittenByOracle(byte[] bytes) throws InvalidProtocolBufferException {
      return DiscardUnknownFieldsParser.wrap(generated.getParserForType())
          .parseFrom(bytes)
          .toByteArray();
    }
  }

  static Stream<Kind<?>> kinds() {
    return Stream.of(
        new Kind<>(
            SweepsMessage.class,
            SweepsMessage.CODEC,
            org.phaselock.contracts.wire.SweepsMessage.getDefaultInstance()),
        new Kind<>(
            StopsMessage.class,
            StopsMessage.CODEC,
            org.phaselock.contracts.wire.StopsMessage.getDefaultInstance()),
        new Kind<>(
            DetectionsMessage.class,
            DetectionsMessage.CODEC,
            org.phaselock.contracts.wire.DetectionsMessage.getDefaultInstance()),
        new Kind<>(
            ModelsMessage.class,
            ModelsMessage.CODEC,
            org.phaselock.contracts.wire.ModelsMessage.getDefaultInstance()));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void writesTheBytesOfTheGeneratedClass(Kind<?> kind) throws InvalidProtocolBufferException {
    Arbitrary arbitrary = new Arbitrary(3);
    for (int i = 0; i < 300; i++) {
      byte[] bytes = kind.any(arbitrary);

      assertThat(bytes).isEqualTo(kind.rewrittenByOracle(bytes));
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void mergesTwoMessagesInARow(Kind<?> kind) throws InvalidProtocolBufferException {
    Arbitrary arbitrary = new Arbitrary(4);
    int merged = 0;
    for (int i = 0; i < 300; i++) {
      byte[] both =
          ByteString.copyFrom(kind.any(arbitrary))
              .concat(ByteString.copyFrom(kind.any(arbitrary)))
              .toByteArray();

      merged += readsAlike(kind, both, kind.rewrittenByOracle(both)) ? 1 : 0;
    }
    assertThat(merged).isGreaterThan(200);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void readsDamagedBytesAsTheGeneratedClassDoes(Kind<?> kind) {
    Arbitrary arbitrary = new Arbitrary(5);
    Random random = new Random(6);
    int read = 0;
    int refused = 0;
    for (int i = 0; i < 2000; i++) {
      byte[] damaged = kind.any(arbitrary);
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      try {
        read += readsAlike(kind, damaged, kind.rewrittenByOracle(damaged)) ? 1 : 0;
      } catch (InvalidProtocolBufferException e) {
        assertThatThrownBy(() -> kind.rewritten(damaged)).isInstanceOf(BadInput.class);
        refused++;
      }
    }
    assertThat(read).isGreaterThan(100);
    assertThat(refused).isGreaterThan(100);
  }

  @Test
  void readsNumbersThatAnotherWriterDidNotPack() {
    byte[] heartbeat = {0x1A, 4, 0x08, 7, 0x08, 9};

    assertThat(SweepsMessage.CODEC.decode(heartbeat))
        .isEqualTo(new SweepsMessage.Heartbeat(List.of(7, 9)));
  }

  /** Whether both are a valid message. They must be the same one, or both be refused. */
  private static boolean readsAlike(Kind<?> kind, byte[] bytes, byte[] plainBytes) {
    byte[] expected;
    try {
      expected = kind.rewritten(plainBytes);
    } catch (BadInput invalid) {
      assertThatThrownBy(() -> kind.rewritten(bytes)).isInstanceOf(BadInput.class);
      return false;
    }
    assertThat(kind.rewritten(bytes)).isEqualTo(expected);
    return true;
  }
}
