title: Speed of a simple train with an idler
outcome: CO3
level: apply
given:
  N1: {label: speed of gear 1, values: [300, 360, 450, 600, 720, 900, 960, 1200, 1440], unit: rpm}
  T1: {label: teeth on gear 1, aliases: [Z1], from: 20, to: 36, step: 2}
  T2: {label: teeth on the idler, aliases: [Z2], from: T1 + 4, to: 48, step: 2}
  T3: {label: teeth on gear 3, aliases: [Z3], from: 55, to: 80, step: 5}
require: [T1 + T2 >= 0.8*T3]
question: >
  In a simple gear train, gear 1 has {{ T1 }} teeth and runs at {{ N1 }}. Gear 2 is an idler with {{ T2 }} teeth,
  and gear 3 has {{ T3 }} teeth. Find the speed of gear 3.
figure: {template: simple-gear-train, with: {teeth1: T1, teeth2: T2, teeth3: T3}}
steps:
  N3:
    label: Speed of gear 3
    formula: N1*T1/T3
    unit: rpm
    explain: The teeth of the idler cancel, since $N_1 T_1 = N_2 T_2 = N_3 T_3$.
    hint: All three gears pass the same number of teeth in a minute.
    mistakes:
      - {formula: N1*T3/T1, say: You inverted the ratio. The larger gear turns more slowly.}
      - {formula: N1*T1/T2, say: That is the speed of the idler.}
scheme: Equ 1 + Ans 1
examples:
  - {given: {N1: 600, T1: 20, T2: 36, T3: 60}, steps: {N3: 200.0}}
