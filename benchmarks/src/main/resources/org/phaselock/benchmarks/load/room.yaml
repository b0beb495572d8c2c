# 4.3 sweeps a second of 1,000 samples (4 kB), with pitch tracking. Each benchmark adds its stop rule.
name: room
kind: ffr
bandHz: [70, 2000]
resampleHz: 5000
epochMs: [0, 200]
windowMs: [10, 160]
rejectMicrovolts: 35
f0Hz: [[0, 102], [150, 140]]
durationMs: 150
periodMs: 232.56
conditions: [{name: rising, positive: 1, negative: 2}]
