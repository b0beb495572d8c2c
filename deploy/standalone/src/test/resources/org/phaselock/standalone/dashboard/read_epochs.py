"""Prints the accepted sweeps of an exported run as MNE reads them, one JSON line each.

Arguments: the .vhdr file, the epoch's start in seconds, and its length in samples.
"""

import json
import sys

import mne

header, start, length = sys.argv[1], float(sys.argv[2]), int(sys.argv[3])
mne.set_log_level("ERROR")
raw = mne.io.read_raw_brainvision(header)
rate = raw.info["sfreq"]
first = round(start * rate)
events, _ = mne.events_from_annotations(raw)
epochs = mne.Epochs(raw, events, [1, 2], first / rate, (first + length - 1) / rate, baseline=None, preload=True)
for event, volts in zip(epochs.events, epochs.get_data()):
    print(json.dumps({"code": int(event[2]), "microvolts": (volts[0] * 1e6).tolist()}))
