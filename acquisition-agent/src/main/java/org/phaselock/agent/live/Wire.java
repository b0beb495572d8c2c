package org.phaselock.agent.live;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.recording.RecordingLimits;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.protocol.Limits;

/** The bytes to and from an amplifier, in whatever pieces they arrive. */
final class Wire implements Closeable {
  /** A pulled cable gives no error, only silence. */
  private static final Duration SILENCE = Duration.ofSeconds(5);

  private static final int LARGEST_MESSAGE = 16 << 20;
  private static final int BUFFER_BYTES = 1 << 16;

  private final BufferedInputStream in;
  private final OutputStream out;
  private final Closeable connection;
  private final long openedNanos = System.nanoTime();

  Wire(InputStream in, OutputStream out, Closeable connection) {
    this.in = new BufferedInputStream(in, BUFFER_BYTES);
    this.out = out;
    this.connection = connection;
  }

  static Wire connect(String host, int port) throws IOException {
    Socket socket = new Socket();
    try {
      socket.connect(new InetSocketAddress(host, port), (int) SILENCE.toMillis());
      socket.setSoTimeout((int) SILENCE.toMillis());
      return new Wire(socket.getInputStream(), socket.getOutputStream(), socket);
    } catch (IOException failure) {
      socket.close();
      throw failure;
    }
  }

  /** Refuses a stream that breaks its protocol. */
  static void expect(boolean sound, String format, @Nullable Object... arguments)
      throws ProtocolException {
    if (!sound) {
      throw new ProtocolException(Text.format(format, arguments));
    }
  }

  static void expectSetUp(int channels, double sampleRateHz) throws ProtocolException {
    expect(
        channels >= 1 && channels <= RecordingLimits.CHANNELS,
        "it has %d channels, and 1 to %,d can be read",
        channels,
        RecordingLimits.CHANNELS);
    expect(
        sampleRateHz >= 1 && sampleRateHz <= Limits.SAMPLE_RATE_HZ,
        "its rate is %s Hz, and 1 to %s Hz can be read",
        sampleRateHz,
        Limits.SAMPLE_RATE_HZ);
  }

  /** Ends a greeting in which the other side talks but never describes its channels. */
  void requireGreetingInTime() throws SocketTimeoutException {
    if (System.nanoTime() - openedNanos > SILENCE.toNanos()) {
      throw new SocketTimeoutException("it sends no data");
    }
  }

  /** Exactly so many bytes, to be read as little-endian. */
  ByteBuffer read(long length) throws IOException {
    expect(length >= 0 && length <= LARGEST_MESSAGE, "a message claims %,d bytes", length);
    byte[] bytes = in.readNBytes((int) length);
    if (bytes.length < length) {
      throw new EOFException("it closed the connection");
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The bytes that come next, which stay unread. */
  ByteBuffer peek(int length) throws IOException {
    in.mark(length);
    ByteBuffer bytes = read(length);
    in.reset();
    return bytes;
  }

  /** All the whole frames that have arrived and at least one; null at the end of the stream. */
  @Nullable ByteBuffer readFrames(int frameBytes) throws IOException {
    int frames = Math.max(1, Math.min(in.available(), BUFFER_BYTES) / frameBytes);
    byte[] bytes = in.readNBytes(frames * frameBytes);
    return bytes.length < frameBytes ? null : ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  void send(byte[] bytes) throws IOException {
    out.write(bytes);
    out.flush();
  }

  @Override
  public void close() throws IOException {
    connection.close();
  }
}
