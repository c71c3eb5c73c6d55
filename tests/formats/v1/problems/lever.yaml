format: 1
title: Load on a lever
outcome: CO1
level: apply
given:
  F: {label: effort, from: 100, to: 900, step: 50, unit: N}
  a: {label: effort arm, values: [0.6, 0.8, 1.2], unit: m}
  b: {label: load arm, values: [0.2, 0.25, 0.4], unit: m}
question: An effort of {{ F }} acts {{ a }} from the pivot of a lever. What load does it hold at {{ b }}?
figure: lever.png
steps:
  M: {label: Moment of the effort, formula: F*a, unit: N*m, share: 1}
  W: {label: Load, formula: M/b, unit: N, share: 1, ask: true}
scheme: Data 3 + Equ 2 + Ans 4
examples:
  - {given: {F: 100, a: 0.6, b: 0.2}, steps: {M: 60, W: 300}}
