package org.phaselock.agent.format.mat;

import io.jhdf.GroupSymbolTableNode;
import io.jhdf.HdfFile;
import io.jhdf.LocalHeap;
import io.jhdf.ObjectHeader;
import io.jhdf.SymbolTableEntry;
import io.jhdf.Utils;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.btree.BTreeV1;
import io.jhdf.dataset.DatasetLoader;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.object.message.DataSpaceMessage;
import io.jhdf.object.message.SymbolTableMessage;
import io.jhdf.storage.HdfBackingStorage;
import io.jhdf.storage.HdfFileChannel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.binary.OpenFiles;
import org.phaselock.agent.format.text.Numbers;
import org.phaselock.analysis.BadInput;

/** The HDF5 container of a version 7.3 file. */
final class Hdf5File {
  /** Of a chunk, an index or a list of references. MATLAB's chunks have 64 kB. */
  static final int LARGEST_PART_BYTES = 32 << 20;

  private final BinaryFile file;
  private final OpenFiles files;
  private final HdfFile library;
  private final HdfBackingStorage storage;

  /** A call that reaches the HDF5 library. */
  interface Call<T> {
    T make() throws IOException;
  }

  Hdf5File(Path path, BinaryFile file, OpenFiles files) throws IOException {
    this.file = file;
    this.files = files;
    FileChannel channel = files.add(FileChannel.open(path));
    this.library = guarded(file, () -> new HdfFile(channel));
    this.storage = new BoundedStorage(file, library.getHdfBackingStorage());
  }

  Map<String, MatValue> variables() throws IOException {
    Map<String, MatValue> variables = new LinkedHashMap<>();
    for (Map.Entry<String, Long> member : guarded(() -> members(library.getAddress())).entrySet()) {
      // MATLAB keeps the contents of cells, struct arrays and objects in groups such as #refs#.
      if (!member.getKey().startsWith("#")) {
        variables.put(member.getKey(), value(member.getValue()));
      }
    }
    return variables;
  }

  MatValue value(long address) throws IOException {
    return guarded(
        () -> {
          Dataset dataset = dataset(address);
          return dataset == null
              ? new Hdf5Struct(this, members(address))
              : new Hdf5Array(this, dataset);
        });
  }

  /** Null if a group is at the address. */
  @Nullable Dataset dataset(long address) {
    ObjectHeader header = ObjectHeader.readObjectHeader(storage, address);
    return header.hasMessageOfType(DataSpaceMessage.class)
        ? DatasetLoader.createDataset(storage, header, "", library)
        : null;
  }

  /** The addresses of a group's members. Links, which can lead out of the file, are left out. */
  private Map<String, Long> members(long address) {
    Map<String, Long> members = new LinkedHashMap<>();
    ObjectHeader header = ObjectHeader.readObjectHeader(storage, address);
    if (header.hasMessageOfType(SymbolTableMessage.class)) {
      SymbolTableMessage table = header.getMessageOfType(SymbolTableMessage.class);
      ByteBuffer names = new LocalHeap(storage, table.getLocalHeapAddress()).getDataBuffer();
      for (long node :
          BTreeV1.createGroupBTree(storage, table.getBTreeAddress()).getChildAddresses()) {
        for (SymbolTableEntry entry :
            new GroupSymbolTableNode(storage, node).getSymbolTableEntries()) {
          if (entry.getObjectHeaderAddress() >= 0) {
            String name = Utils.readUntilNull(names.position(entry.getLinkNameOffset()));
            members.put(Numbers.printable(name), entry.getObjectHeaderAddress());
          }
        }
      }
    } else if (library.getNodeByAddress(address) instanceof Group group) {
      for (Node node : group) {
        if (!node.isLink()) {
          members.put(Numbers.printable(node.getName()), node.getAddress());
        }
      }
    }
    file.require(
        members.size() <= MatFiles.MOST_VARIABLES,
        "it has more than %,d variables",
        MatFiles.MOST_VARIABLES);
    return members;
  }

  BinaryFile file() {
    return file;
  }

  /** Addresses count from here. */
  long baseAddress() {
    return storage.getUserBlockSize();
  }

  BinaryFile scratch() throws IOException {
    return files.add(BinaryFile.scratch(file.name()));
  }

  /**
   * The library trusts the file, and fails in many ways on a damaged one, even by endless
   * recursion.
   */
  <T> T guarded(Call<T> call) throws IOException {
    return guarded(file, call);
  }

  private static <T> T guarded(BinaryFile file, Call<T> call) throws IOException {
    try {
      return call.make();
    } catch (BadInput clear) {
      throw clear;
    } catch (RuntimeException | StackOverflowError broken) {
      for (Throwable cause = broken; cause != null; cause = cause.getCause()) {
        BadInput.require(
            !(cause instanceof UnsupportedHdfException),
            "%s uses a part of HDF5 that cannot be read, such as the compressed layout of HDF5 2.0."
                + " Save it again with MATLAB's -v7, or without h5py's libver='latest'.",
            file.name());
      }
      throw BinaryFile.damaged(file.name(), "its HDF5 structure cannot be read");
    }
  }

  /**
   * Checks each length before it is allocated, and maps nothing, which would lock the file on
   * Windows.
   */
  private static final class BoundedStorage extends HdfFileChannel {
    private final BinaryFile file;

    BoundedStorage(BinaryFile file, HdfBackingStorage plain) {
      super(plain.getFileChannel(), plain.getSuperblock());
      this.file = file;
    }

    @Override
    public ByteBuffer readBufferFromAddress(long address, int length) {
      return map(address, length);
    }

    @Override
    public ByteBuffer mapNoOffset(long address, long length) {
      file.require(
          length >= 0 && length <= LARGEST_PART_BYTES, "a part of it claims %,d bytes", length);
      try {
        return file.read(address, (int) length);
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }
}
