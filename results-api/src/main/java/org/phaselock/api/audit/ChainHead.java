package org.phaselock.api.audit;

/** The latest entry at some time. Kept elsewhere, it later shows a rewritten or shortened chain. */
public record ChainHead(long number, String hash) {
  /** What the first entry follows. */
  public static final ChainHead EMPTY = new ChainHead(0, "0".repeat(64));
}
