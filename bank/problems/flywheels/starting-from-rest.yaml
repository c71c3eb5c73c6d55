title: Flywheel started by a steady torque
outcome: CO4
level: apply
given:
  m: {label: mass of the flywheel, from: 800, to: 3000, step: 100, unit: kg, aliases: [M]}
  k: {label: radius of gyration, from: 0.6, to: 1.2, step: 0.1, unit: m}
  T: {label: starting torque, from: 600, to: 2400, step: 100, unit: N*m}
  t: {label: time, from: 6, to: 20, step: 2, unit: s}
let:
  # Textbook symbols that students use in their equations.
  omega1: 0 rad/s
require: [5 metre/s <= k*omega <= 25 metre/s, m*(1 metre/k)**2 <= 4000 kg]
question: >
  A steady torque of {{ T }} starts a flywheel of mass {{ m }} and radius of gyration {{ k }} from rest. Neglecting
  friction, find its angular acceleration, and its kinetic energy after {{ t }}.
steps:
  I:
    label: Moment of inertia
    formula: m*k**2
    unit: kg*m**2
    mistakes: [{formula: m*k, say: The radius of gyration must be squared.}]
  alpha: {label: Angular acceleration, formula: T/I, unit: rad/s**2, ask: true}
  omega: {label: Angular speed reached, aliases: [w, omega2], formula: alpha*t, unit: rad/s}
  E:
    label: Kinetic energy
    aliases: [KE]
    formula: I*omega**2/2
    unit: kJ
    ask: true
    mistakes: [{formula: I*omega**2, say: You left out the factor of one half.}]
scheme: Data 1 + Equ 2 + Ans 2
examples:
  - given: {m: 2500, k: 1, T: 1500, t: 10}
    steps: {alpha: 0.6, E: 45}
