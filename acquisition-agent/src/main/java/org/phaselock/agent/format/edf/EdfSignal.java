package org.phaselock.agent.format.edf;

import org.phaselock.agent.format.recording.Calibration;

/**
 * One signal of an EDF or BDF file.
 *
 * @param offset of its samples within a record, in bytes
 */
record EdfSignal(Calibration calibration, int samplesPerRecord, long offset) {
  String label() {
    return calibration.channel().label();
  }

  double rateHz() {
    return calibration.channel().sampleRateHz();
  }
}
