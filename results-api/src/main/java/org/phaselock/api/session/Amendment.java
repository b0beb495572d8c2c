package org.phaselock.api.session;

import java.util.UUID;

/** What a person adds to a session. None is ever changed: a later one supersedes it. */
public sealed interface Amendment permits Note, Review, Correction {
  /** Random, so that the amendment's digest says nothing once it is erased. */
  UUID id();
}
