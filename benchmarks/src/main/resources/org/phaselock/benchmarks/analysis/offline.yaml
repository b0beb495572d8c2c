# 8,000 sweeps of 290 ms. At 20 kHz they make a BDF of 40 minutes.
name: offline
kind: ffr
bandHz: [70, 2000]
epochMs: [0, 290]
windowMs: [20, 250]
f0Hz: [[0, 117], [250, 166]]
durationMs: 250
periodMs: 300
singlePointMs: 80
rejectMicrovolts: 35
maxSweeps: 8000
conditions: [{name: rising, positive: 1, negative: 2}]
