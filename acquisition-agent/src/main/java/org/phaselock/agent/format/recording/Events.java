package org.phaselock.agent.format.recording;

import java.util.List;

/** How many marks a file lists, and the first few of them. */
public record Events(long count, List<Event> first) {
  public static final int SHOWN = 5;

  public Events {
    first = List.copyOf(first.subList(0, Math.min(SHOWN, first.size())));
  }
}
