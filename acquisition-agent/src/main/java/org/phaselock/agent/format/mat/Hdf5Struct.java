package org.phaselock.agent.format.mat;

import io.jhdf.api.Dataset;
import io.jhdf.object.datatype.Reference;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A struct of a version 7.3 file: a group whose members are its fields, or lists of references to
 * them.
 */
final class Hdf5Struct implements MatValue {
  private final Hdf5File container;
  private final Map<String, Long> members;
  private final List<Long> shape;

  Hdf5Struct(Hdf5File container, Map<String, Long> members) {
    this.container = container;
    this.members = members;
    Dataset list = members.isEmpty() ? null : references(members.values().iterator().next());
    this.shape = list == null ? List.of(1L, 1L) : Hdf5Array.shapeOf(list);
  }

  /**
   * Null unless the member lists a field of several elements. A cell array holds references too,
   * but has a class.
   */
  private @Nullable Dataset references(long address) {
    Dataset dataset = container.dataset(address);
    return dataset != null
            && dataset.getDataType() instanceof Reference
            && Hdf5Array.classOf(dataset).isEmpty()
        ? dataset
        : null;
  }

  @Override
  public Kind kind() {
    return Kind.STRUCT;
  }

  @Override
  public List<Long> shape() {
    return shape;
  }

  @Override
  public List<String> fieldNames() {
    return List.copyOf(members.keySet());
  }

  @Override
  public void forEach(String field, Visitor visitor) throws IOException {
    Long address = members.get(field);
    if (address == null) {
      return;
    }
    long[] addresses =
        container.guarded(
            () -> {
              Dataset list = references(address);
              return list == null
                  ? new long[] {address}
                  : new Hdf5Array(container, list).addresses();
            });
    for (long each : addresses) {
      visitor.visit(container.value(each));
    }
  }
}
