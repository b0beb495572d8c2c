# FFR to a 250 ms /i/ that rises from 117 to 166 Hz, with pitch tracking and published norms
# A value marked "chosen" is not from the paper.
name: i-rising-250
kind: ffr
bandHz: [100, 1500]          # chosen
filter: fir
resampleHz: 4000             # chosen
epochMs: [0, 290]            # chosen
windowMs: [10, 260]          # chosen: the stimulus, after the neural delay
rejectMicrovolts: 25
f0Hz: [[0, 117], [250, 166]]
durationMs: 250
periodMs: 295
harmonics: 4                 # chosen
singlePointMs: 135           # chosen
maxSweeps: 8000
absentBelowMicrovolts: 0.03  # chosen: 0.6 of 0.05 µV, since a newborn's response is small
conditions:                  # chosen: both polarities, so that the stimulus artefact cancels
  - {name: rising, positive: 1, negative: 2}
