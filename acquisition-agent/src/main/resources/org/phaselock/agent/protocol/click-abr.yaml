# ABR to rarefaction clicks at 0, 20, 40 and 60 dB nHL, for a threshold
# A value marked "chosen" is not from the paper.
name: click-abr
kind: abr
bandHz: [100, 3000]          # chosen
resampleHz: 20000            # chosen
epochMs: [0, 20]             # chosen
windowMs: [1, 11]
rejectMicrovolts: 25         # chosen
periodMs: 29.674             # 33.7 clicks a second
slices: 25                   # chosen
singlePointMs: 6
maxSweeps: 8000
absentBelowMicrovolts: 0.09  # chosen: 0.6 of 0.15 µV
conditions:                  # trigger codes: chosen
  - {name: 0 dB, level: 0, positive: 1, windowMs: [4, 14]}
  - {name: 20 dB, level: 20, positive: 2, windowMs: [4, 14]}
  - {name: 40 dB, level: 40, positive: 3}
  - {name: 60 dB, level: 60, positive: 4}
