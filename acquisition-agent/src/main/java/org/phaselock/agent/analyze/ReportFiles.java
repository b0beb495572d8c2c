package org.phaselock.agent.analyze;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.simulation.SimulatedRecording;
import org.phaselock.agent.source.Source;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.analysis.session.ConditionAnalysis;
import org.phaselock.contracts.ConditionReport;
import org.phaselock.report.clinic.ClinicReport;
import org.phaselock.report.clinic.Origin;
import org.phaselock.report.clinic.ReportedCondition;
import org.phaselock.report.clinic.ReportedSession;

/**
 * Where the PDF report of each source goes. Only a file whose name ends in .pdf is ever replaced.
 */
final class ReportFiles {
  private static final String SUFFIX = ".pdf";

  private final Map<String, Path> bySource = new HashMap<>();
  private final String software;

  /** Refuses a target that cannot hold the reports, before anything is analysed. */
  ReportFiles(Path target, List<String> sources, String software) throws IOException {
    this.software = software;
    boolean single =
        !Files.isDirectory(target) && target.toString().toLowerCase(Locale.ROOT).endsWith(SUFFIX);
    BadInput.require(
        !single || sources.size() == 1,
        "%s can hold one report, but there are %d files. Give --report a folder.",
        target,
        sources.size());
    Path folder = single ? requireNonNull(target.toAbsolutePath().getParent()) : target;
    BadInput.require(
        Files.isDirectory(folder) || !Files.exists(folder),
        "%s is no folder. Give --report a folder, or a name that ends in .pdf.",
        folder);
    Map<String, String> sourceByName = new HashMap<>();
    for (String source : sources) {
      String name =
          (SimulatedRecording.isSpec(source)
                  ? source.replaceAll("[^\\w.=-]", "_")
                  : new File(source).getName())
              + SUFFIX;
      String other = sourceByName.put(name.toLowerCase(Locale.ROOT), source);
      BadInput.require(
          other == null,
          "The reports of %s and %s would have the same name. Analyse them apart.",
          other,
          source);
      bySource.put(source, single ? target : folder.resolve(name));
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  void write(
      String name, Source source, @Nullable AgeGroup ageGroup, FileAnalysis done, Traces traces)
      throws IOException {
    List<Origin.Part> parts = new ArrayList<>();
    for (Path part : source.parts()) {
      parts.add(new Origin.Part(BinaryFile.nameOf(part), sha256(part)));
    }
    boolean oneFile = parts.isEmpty() && !SimulatedRecording.isSpec(name);
    var origin =
        new Origin.Analysed(
            done.source(),
            source.simulated(),
            ageGroup,
            oneFile ? sha256(Path.of(name)) : null,
            software,
            parts);
    List<ConditionReport> reports = done.reports();
    List<ReportedCondition> conditions = new ArrayList<>();
    for (int i = 0; i < reports.size(); i++) {
      ConditionAnalysis analysis = done.reporter().session().condition(i);
      conditions.add(
          new ReportedCondition(
              done.plan().conditions().get(i),
              reports.get(i).result(),
              reports.get(i).tracking(),
              analysis.waveform(),
              traces.of(i, analysis),
              List.of()));
    }
    var pdf = new ByteArrayOutputStream();
    ClinicReport.write(
        new ReportedSession(origin, done.plan(), conditions),
        Clock.system(ZoneId.systemDefault()),
        pdf);
    Files.write(requireNonNull(bySource.get(name)), pdf.toByteArray());
  }

  private static String sha256(Path file) throws IOException {
    try (var in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }
}
