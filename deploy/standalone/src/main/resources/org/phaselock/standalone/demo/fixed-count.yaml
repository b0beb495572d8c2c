# The demonstration's cohort. Methods can be compared only where no early stop cuts one short.
name: da-170-fixed-count
kind: ffr
bandHz: [70, 2000]
epochMs: [0, 230]
windowMs: [60, 180]
rejectMicrovolts: 30
f0Hz: 100
periodMs: 232.56
maxSweeps: 400
stopOn: count
conditions:
  - {name: quiet, positive: 1, negative: 2}
  - {name: noise, positive: 3, negative: 4}
