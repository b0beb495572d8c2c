# FFR to three vowels in five frequency bands, for a table of the bands that reach the brain
# After Vanheusden et al. (2019). A value marked "chosen" is not from the paper.
name: filtered-vowels
kind: ffr
channel: Cz
reference: [M1, M2]          # the mastoids; their labels are chosen
bandHz: [80, 1800]
filterOrder: 7
resampleHz: 4096
epochMs: [0, 320]            # chosen
rejectMicrovolts: 20
delayMs: 10
periodMs: 1260               # a vowel and the second of silence after it
harmonics: 10
maxSweeps: 80                # too few to rule a response out, so there is no limit for ABSENT
# Each window is the vowel after the delay, less 15 ms at each end. Straight F0 glides and the
# trigger codes are chosen: with your own recordings of the vowels, set `stimulus` instead of `f0Hz`.
conditions:
  - &e {name: ɛ wideband, vowel: ɛ, band: wideband, positive: 1, negative: 2,
        f0Hz: [[0, 161.4], [295, 173.9]], durationMs: 295, windowMs: [25, 290]}
  - {<<: *e, name: ɛ low-pass 500, band: low-pass 500, positive: 3, negative: 4}
  - {<<: *e, name: ɛ low-pass 1000, band: low-pass 1000, positive: 5, negative: 6}
  - {<<: *e, name: ɛ high-pass 1000, band: high-pass 1000, positive: 7, negative: 8}
  - {<<: *e, name: ɛ high-pass 2000, band: high-pass 2000, positive: 9, negative: 10}
  - &i {name: i wideband, vowel: i, band: wideband, positive: 11, negative: 12,
        f0Hz: [[0, 174], [251.7, 180.2]], durationMs: 251.7, windowMs: [25, 246.7]}
  - {<<: *i, name: i low-pass 500, band: low-pass 500, positive: 13, negative: 14}
  - {<<: *i, name: i low-pass 1000, band: low-pass 1000, positive: 15, negative: 16}
  - {<<: *i, name: i high-pass 1000, band: high-pass 1000, positive: 17, negative: 18}
  - {<<: *i, name: i high-pass 2000, band: high-pass 2000, positive: 19, negative: 20}
  - &u {name: ʊ wideband, vowel: ʊ, band: wideband, positive: 21, negative: 22,
        f0Hz: [[0, 165.8], [230.8, 169.8]], durationMs: 230.8, windowMs: [25, 225.8]}
  - {<<: *u, name: ʊ low-pass 500, band: low-pass 500, positive: 23, negative: 24}
  - {<<: *u, name: ʊ low-pass 1000, band: low-pass 1000, positive: 25, negative: 26}
  - {<<: *u, name: ʊ high-pass 1000, band: high-pass 1000, positive: 27, negative: 28}
  - {<<: *u, name: ʊ high-pass 2000, band: high-pass 2000, positive: 29, negative: 30}
