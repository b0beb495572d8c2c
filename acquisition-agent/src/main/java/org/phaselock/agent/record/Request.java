package org.phaselock.agent.record;

import org.phaselock.contracts.SessionDetails;

/**
 * What the operator asked for.
 *
 * @param origin tells the source from others on this computer, such as a file's whole path
 * @param speed of a finished file: 1 for real time, or infinite
 * @param resume whether to go on with an unfinished session of the same test
 */
public record Request(String origin, SessionDetails details, double speed, boolean resume) {}
