# FFR to a 150 ms /i/ that rises from 102 to 140 Hz, with 150 ms of silence as a control
# A value marked "chosen" is not from the papers.
name: i-rising-150
kind: ffr
bandHz: [85, 1500]           # chosen
filter: fir
resampleHz: 4000             # chosen
epochMs: [0, 300]
windowMs: [10, 150]
controlWindowMs: [160, 300]
rejectMicrovolts: 25
f0Hz: [[0, 102], [150, 140]]
durationMs: 150
periodMs: 300                # locks to 50 and 60 Hz mains: set mainsHz, or better, play every 310 ms
harmonics: 4                 # chosen
singlePointMs: 80
maxSweeps: 8000
absentBelowMicrovolts: 0.04  # chosen: 0.6 of about 0.07 µV
conditions:                  # chosen: both polarities, so that the stimulus artefact cancels
  - {name: rising, positive: 1, negative: 2}
