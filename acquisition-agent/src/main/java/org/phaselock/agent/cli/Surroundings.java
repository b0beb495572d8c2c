package org.phaselock.agent.cli;

import java.io.InputStream;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.phaselock.agent.link.Broker;
import org.phaselock.contracts.Connection;

/**
 * What the commands that talk to a server take from outside.
 *
 * @param interrupted whether the operator wants the command to end
 */
record Surroundings(
    BooleanSupplier interrupted,
    InputStream standardInput,
    Function<Connection, Broker.Dialer> dialers) {}
