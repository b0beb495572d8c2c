package org.phaselock.analysis.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;

/**
 * A test as its author wrote it down.
 *
 * @param conditions for continuous recordings; empty in a protocol for matrices alone
 * @param matrix for files of ready-cut sweeps
 */
public record Protocol(String name, List<Condition> conditions, @Nullable MatrixLayout matrix) {
  public Protocol {
    conditions = List.copyOf(conditions);
    Limits.requireName("name", name);
    BadInput.require(
        !conditions.isEmpty() || matrix != null,
        "A protocol needs `conditions`, or `matrix` for a file of ready-cut sweeps.");
    Limits.requireBetween("the number of conditions", conditions.size(), 0, Limits.CONDITIONS);
  }
}
