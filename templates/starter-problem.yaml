# yaml-language-server: $schema=problem.schema.json
# A working problem to change into your own. `splitmark lint` checks it and `splitmark show` draws it.
title: Power from a torque
outcome: CO1                 # the course outcome that it tests
level: apply                 # remember, understand, apply, analyse, evaluate or create

given:                       # drawn for each student, from a range or a list
  T: {label: torque, from: 50, to: 2000, step: 10, unit: N*m}
  N: {label: speed, values: [240, 300, 360, 480, 600, 720, 960, 1440], unit: rpm}

require: [P <= 250 kW]       # a draw that fails is redrawn

# {{ T }} prints the value with its unit.
question: >
  A shaft carries a steady torque of {{ T }} at {{ N }}. Find the power that it transmits.

steps:                       # values enter a formula in SI, except that rpm stays rpm
  omega: {label: Angular velocity, formula: 2*pi*N/60, unit: rad/s}
  P:
    label: Power
    formula: T*omega
    unit: kW
    ask: true                # what the question asks for
    mistakes:                # feedback for a slip that you expect
      - {formula: T*N, say: You used the speed in rpm in place of rad/s.}

scheme: Data 1 + Equ 2 + Ans 3

examples:                    # answers that you worked yourself; lint checks the formulas against them
  - {given: {T: 500, N: 600}, steps: {omega: 62.83, P: 31.42}}
