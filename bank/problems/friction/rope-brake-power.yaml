title: Brake power from a rope brake
outcome: CO2
level: apply
given:
  D: {label: drum diameter, from: 400, to: 1200, step: 50, unit: mm}
  d: {label: rope diameter, values: [12, 15, 16, 18, 20, 25], unit: mm}
  W: {label: dead weight, from: 250, to: 900, step: 25, unit: N}
  S: {label: spring balance reading, from: 0.08*W, to: 0.3*W, step: 5, unit: N}
  N: {label: speed, from: 150, to: 600, step: 25, unit: rpm}
require: [d >= 0.018*D, pi*D*N/60 <= 22 m/s]
question: >
  An engine is tested at a steady {{ N }} with a rope brake. The drum is {{ D }} in diameter and the rope {{ d }}.
  The dead weight is {{ W }}, and the spring balance reads {{ S }}. Taking both forces to act along the centre line
  of the rope, and ignoring its weight, find the brake power.
figure: {template: rope-brake, labels: {weight: '{{ W }}', balance: '{{ S }}', diameter: '{{ D }}'}}
steps:
  R:
    label: Effective radius
    aliases: [R_e, r]
    formula: (D + d)/2
    unit: mm
    hint: Measure from the axis of the drum to the centre line of the rope.
    mistakes: [{formula: D/2, say: You left out the diameter of the rope.}]
  T:
    label: Braking torque
    formula: (W - S)*R
    unit: N*m
    explain: The weight and the spring balance turn the drum in opposite senses.
    mistakes:
      - {formula: (W + S)*R, say: You added the spring balance reading; it must be subtracted.}
      - {formula: W*R, say: You ignored the spring balance reading.}
  omega: {label: Angular speed, formula: 2*pi*N/60, unit: rad/s}
  P: {label: Brake power, formula: T*omega, unit: kW, ask: true, aliases: [BP, B.P]}
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - {given: {D: 900, d: 20, W: 650, S: 120, N: 300}, steps: {R: 460.0, T: 243.8, omega: 31.4159, P: 7.6592}}
