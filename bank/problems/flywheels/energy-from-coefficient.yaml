title: Fluctuation of energy of a flywheel
outcome: CO4
level: apply
given:
  I: {label: moment of inertia, from: 100, to: 900, step: 20, unit: kg*m**2}
  omega: {label: mean angular speed, from: 12, to: 30, step: 1, unit: rad/s, aliases: [w]}
  C_s: {label: coefficient of fluctuation of speed, from: 0.01, to: 0.05, step: 0.005, aliases: [K_s, K]}
question: >
  A flywheel of moment of inertia {{ I }} runs at a mean speed of {{ omega }}, with a coefficient of fluctuation of
  speed of {{ C_s }}. Find the greatest fluctuation of energy.
steps:
  delta_E:
    label: Greatest fluctuation of energy
    symbol: \Delta E
    aliases: [dE, E_f]
    formula: I*omega**2*C_s
    unit: J
    mistakes:
      - formula: I*omega**2*C_s/2
        say: The fluctuation of energy is I ω² times the coefficient, with no factor of one half.
scheme: Equ 1 + Ans 1
examples:
  - given: {I: 400, omega: 20, C_s: 0.02}
    steps: {delta_E: 3200}
