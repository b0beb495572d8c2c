package org.phaselock.contracts;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.phaselock.analysis.BadInput;

/** Arrays of samples as little-endian bytes, which copy in bulk where repeated fields would box. */
final class Samples {
  private Samples() {}

  static ByteString pack(float[] samples) {
    ByteBuffer bytes = allocate(samples.length * Float.BYTES);
    bytes.asFloatBuffer().put(samples);
    return UnsafeByteOperations.unsafeWrap(bytes);
  }

  static ByteString pack(double[] samples) {
    ByteBuffer bytes = allocate(samples.length * Double.BYTES);
    bytes.asDoubleBuffer().put(samples);
    return UnsafeByteOperations.unsafeWrap(bytes);
  }

  static float[] floats(ByteString bytes) {
    float[] samples = new float[bytes.size() / Float.BYTES];
    read(bytes, Float.BYTES).asFloatBuffer().get(samples);
    return samples;
  }

  static double[] doubles(ByteString bytes) {
    double[] samples = new double[bytes.size() / Double.BYTES];
    read(bytes, Double.BYTES).asDoubleBuffer().get(samples);
    return samples;
  }

  private static ByteBuffer allocate(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static ByteBuffer read(ByteString bytes, int width) {
    BadInput.require(
        bytes.size() % width == 0, "%,d bytes are no whole number of samples.", bytes.size());
    return bytes.asReadOnlyByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
  }
}
