kind: abr
epochMs: [0, 15]
windowMs: [1, 10.3]
slices: 17
singlePointMs: 6
maxSweeps: 600
conditions:
  - {name: click, positive: 1}
