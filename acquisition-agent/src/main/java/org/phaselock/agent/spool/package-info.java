/** Keeps a session's messages on disk until the server has answered them. */
@NullMarked
package org.phaselock.agent.spool;

import org.jspecify.annotations.NullMarked;
