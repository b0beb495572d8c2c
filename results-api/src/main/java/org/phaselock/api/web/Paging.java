package org.phaselock.api.web;

import io.swagger.v3.oas.annotations.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;

/**
 * Asks for the items after a cursor, which holds the sort key of the last item seen. So a page
 * costs the same wherever it lies, and new items never shift the pages.
 */
public record Paging(
    @Parameter(description = "The `next` of the previous page") @Nullable String cursor,
    @Parameter(description = "Items on a page: 50 by default, and at most 1,000")
        @Nullable Integer limit) {
  public static final int LARGEST = 1000;
  private static final int DEFAULT = 50;

  public int size() {
    BadInput.require(limit == null || limit >= 1, "`limit` must be at least 1, but is %d.", limit);
    return limit == null ? DEFAULT : Math.min(limit, LARGEST);
  }

  /** How many rows to fetch: one more than fit, to learn whether a page follows. */
  public int rows() {
    return size() + 1;
  }

  /** The sort key to go on after; empty on the first page. */
  public <K> Optional<K> after(Function<String, K> parse) {
    try {
      return Parameters.given(cursor).map(parse);
    } catch (IllegalArgumentException e) {
      throw new BadInput("`cursor` must be the `next` of an earlier page of this list.");
    }
  }

  /** Cuts up to {@link #rows} rows to a page. */
  public <T> Page<T> of(List<T> rows, Function<T, Object> sortKey) {
    return rows.size() <= size()
        ? new Page<>(rows, null)
        : new Page<>(rows.subList(0, size()), sortKey.apply(rows.get(size() - 1)).toString());
  }
}
