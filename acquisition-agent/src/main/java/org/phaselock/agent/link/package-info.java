/** Carries a spooled session to the server, and the server's answers back. */
@NullMarked
package org.phaselock.agent.link;

import org.jspecify.annotations.NullMarked;
