package org.phaselock.agent.train;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.analyze.FileAnalysis;
import org.phaselock.agent.format.FileFlags;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.classifier.Origin;
import org.phaselock.analysis.classifier.Training;
import org.phaselock.analysis.classifier.TrainingData;
import org.phaselock.analysis.protocol.Protocol;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A mixin for the files to train on, each from a subject who is known to respond. */
final class TrainingFiles {
  @Parameters(
      paramLabel = "FILE",
      description = "Recordings or sweep matrices of at least 8 subjects who all respond.")
  private List<String> names = List.of();

  @Option(
      names = "--subject-from",
      paramLabel = "REGEX",
      description =
          "Where subjects have several files: the part of a path that names its subject, such as 'sub-[0-9]+'.")
  private @Nullable Pattern subjectPattern;

  @Option(
      names = "--simulated",
      description = "Marks the model, where the files are simulated and do not say so.")
  private boolean simulated;

  @Mixin private FileFlags fileFlags = new FileFlags();

  boolean given() {
    return !names.isEmpty();
  }

  /** Reads each file once to count its accepted sweeps. */
  TrainingData read(Protocol protocol, @Nullable String condition) {
    long subjects = names.stream().map(this::subject).distinct().count();
    Training.requireSize(subjects, names.size());
    List<SubjectFile> files =
        names.stream()
            .map(
                name ->
                    SubjectFile.scan(
                        subject(name),
                        () -> FileAnalysis.open(name, protocol, fileFlags.options()),
                        protocol,
                        condition))
            .toList();
    String description = Text.format("%,d recordings of %,d subjects", files.size(), subjects);
    return new TrainingData(
        files,
        new Origin(
            Origin.Kind.FILES,
            simulated || files.stream().anyMatch(SubjectFile::simulated),
            protocol.name(),
            description,
            files.stream().map(SubjectFile::name).toList()));
  }

  private String subject(String name) {
    if (subjectPattern == null) {
      return name;
    }
    Matcher match = subjectPattern.matcher(name);
    BadInput.require(
        match.find(), "--subject-from '%s' finds no subject in %s.", subjectPattern, name);
    return match.group();
  }
}
