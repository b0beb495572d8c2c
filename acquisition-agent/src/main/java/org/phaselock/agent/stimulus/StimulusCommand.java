package org.phaselock.agent.stimulus;

import picocli.CommandLine.Command;

/** The {@code stimulus} command, which only groups others. */
@Command(
    name = "stimulus",
    description = "Makes sounds, their band versions and play lists.",
    subcommands = {
      WriteCommand.class,
      BandsCommand.class,
      PlayListCommand.class,
      ContourCommand.class
    })
public final class StimulusCommand {}
