package org.phaselock.analysis.pitch;

/**
 * What is drawn of one average: its spectrogram up to the third harmonic, and both F0 tracks.
 *
 * @param lagMs from the onset to time 0 of the spectrogram
 */
public record PitchPicture(double lagMs, Spectrogram spectrogram, PitchTrack track) {}
