# The protocol of the measurements on real EEG in validation.md.
name: validation
kind: ffr
bandHz: [70, 2000]           # a high-pass, at that recording's 1,200 samples a second
epochMs: [0, 120]
windowMs: [0, 120]
f0Hz: 100                    # `--f0` draws another for each recording
maxSweeps: 2000
conditions:
  - {name: detection, positive: 1, negative: 2}
  - {name: absence, positive: 1, negative: 2, absentBelowMicrovolts: 0.12}
