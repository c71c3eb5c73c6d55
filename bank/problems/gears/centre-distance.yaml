title: Centre distance of two spur gears
outcome: CO3
level: apply
given:
  m: {label: module, values: [2, 2.5, 3, 4, 5, 6, 8], unit: mm}
  T1: {label: teeth on the pinion, aliases: [Z1, t, T_p], from: 18, to: 36, step: 1}
  T2: {label: teeth on the wheel, aliases: [Z2, T, T_g], from: 1.5*T1, to: 4*T1, step: 2}
let:
  # Textbook symbols that a student's equation may use.
  d1: {formula: m*T1, unit: mm}
  d2: {formula: m*T2, unit: mm}
  r1: {formula: d1/2, unit: mm}
  r2: {formula: d2/2, unit: mm}
question: >
  A pinion of {{ T1 }} teeth meshes externally with a spur wheel of {{ T2 }} teeth. The module is {{ m }}. Find the
  distance between their centres.
steps:
  C:
    label: Centre distance
    aliases: [x, a]
    formula: m*(T1 + T2)/2
    unit: mm
    explain: The pitch circles touch, and each has a diameter of $mT$.
    hint: Find the two pitch radii.
    mistakes: [{formula: m*(T1 + T2), say: You added the pitch diameters. The centre distance is half their sum.}]
scheme: Equ 1 + Ans 1
examples:
  - {given: {m: 3, T1: 24, T2: 76}, steps: {C: 150.0}}
