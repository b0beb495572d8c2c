kind: ffr
epochMs: [-10, 200]
windowMs: [15, 170]
f0Hz: [[0, 105], [80, 125], [160, 118]]
delayMs: 8
harmonics: 5
singlePointMs: 60
rejectMicrovolts: 35
maxSweeps: 150
conditions:
  - {name: added, positive: 1, negative: 2}
  - {name: subtracted, positive: 3, negative: 4, response: subtracted}
