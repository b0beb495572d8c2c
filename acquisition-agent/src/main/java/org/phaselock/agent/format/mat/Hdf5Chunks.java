package org.phaselock.agent.format.mat;

import io.jhdf.api.dataset.ChunkedDataset;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.analysis.BadInput;

/** Unpacks an array that is stored in compressed tiles, one tile at a time. */
final class Hdf5Chunks {
  /** Deflate packs by at most 1,032 to 1. */
  private static final double HIGHEST_COMPRESSION = 2_000;

  private Hdf5Chunks() {}

  /** Writes its values to {@code target} with the last index running fastest. */
  static void unpack(ChunkedDataset dataset, BinaryFile target) throws IOException {
    int[] sizes = dataset.getDimensions();
    int[] tile = dataset.getChunkDimensions();
    int width = dataset.getDataType().getSize();
    target.require(
        tile.length == sizes.length
            && Arrays.stream(tile).allMatch(size -> size > 0)
            && product(sizes) * width <= HIGHEST_COMPRESSION * (double) dataset.getStorageInBytes(),
        "parts of a variable are missing");
    BadInput.require(
        product(tile) * width <= Hdf5File.LARGEST_PART_BYTES,
        "%s is compressed in pieces of more than %,d bytes. Save it again from MATLAB.",
        target.name(),
        Hdf5File.LARGEST_PART_BYTES);
    int[] corner = new int[sizes.length];
    do {
      byte[] bytes = dataset.getDecompressedChunk(corner.clone());
      target.require(
          bytes.length == product(tile) * width, "a part of a variable has the wrong size");
      copy(bytes, corner, tile, sizes, width, target);
    } while (advance(corner, tile, sizes, sizes.length));
  }

  private static void copy(
      byte[] bytes, int[] corner, int[] tile, int[] sizes, int width, BinaryFile target)
      throws IOException {
    int last = sizes.length - 1;
    int[] extent = new int[sizes.length];
    Arrays.setAll(extent, axis -> Math.min(tile[axis], sizes[axis] - corner[axis]));
    int[] ones = new int[sizes.length];
    Arrays.fill(ones, 1);
    int[] within = new int[sizes.length];
    do {
      int from = 0;
      long to = 0;
      for (int axis = 0; axis <= last; axis++) {
        from = from * tile[axis] + within[axis];
        to = to * sizes[axis] + corner[axis] + within[axis];
      }
      target.write(to * width, ByteBuffer.wrap(bytes, from * width, extent[last] * width));
    } while (advance(within, ones, extent, last));
  }

  /** Counts on like an odometer over the first {@code axes} axes; false when it has gone round. */
  private static boolean advance(int[] index, int[] step, int[] limit, int axes) {
    for (int axis = axes - 1; axis >= 0; axis--) {
      if (step[axis] < limit[axis] - index[axis]) {
        index[axis] += step[axis];
        return true;
      }
      index[axis] = 0;
    }
    return false;
  }

  private static double product(int[] sizes) {
    return Arrays.stream(sizes).asDoubleStream().reduce(1, (a, b) -> a * b);
  }
}
