package org.phaselock.analysis.classifier;

import java.util.List;

/** Recordings to train on, and where they came from. */
public record TrainingData(List<? extends SubjectRecording> recordings, Origin origin) {}
