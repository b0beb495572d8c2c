# FFR to a 170 ms /da/ at 100 Hz, in quiet and in noise
# After Cheng and Smith (2022). A value marked "chosen" is not from the paper.
name: da-170
kind: ffr
bandHz: [70, 2000]
resampleHz: 5000             # chosen
epochMs: [0, 230]            # chosen
windowMs: [60, 180]
rejectMicrovolts: 30
f0Hz: 100
durationMs: 170
periodMs: 232.56             # 4.3 stimuli a second
harmonics: 4
singlePointMs: 120           # chosen
maxSweeps: 2000
absentBelowMicrovolts: 0.06  # chosen: 0.6 of 0.1 µV, the low end of typical responses
conditions:                  # trigger codes: chosen
  - {name: quiet, positive: 1, negative: 2}
  - {name: noise, positive: 3, negative: 4}
