# The stimulus of the published norms, recorded past detection so that its trends can be fitted.
name: i-rising-250-trend
kind: ffr
bandHz: [100, 1500]
resampleHz: 4000
epochMs: [0, 290]
windowMs: [10, 260]
rejectMicrovolts: 25
f0Hz: [[0, 117], [250, 166]]
durationMs: 250
periodMs: 295
maxSweeps: 4000
stopOn: count
conditions:
  - {name: rising, positive: 1, negative: 2}
