title: Epicyclic train of two gears
outcome: CO3
level: apply
given:
  T_A: {label: teeth on gear A, aliases: [Z_A, T1], from: 24, to: 72, step: 2}
  T_B: {label: teeth on gear B, aliases: [Z_B, T2], values: [20, 24, 25, 30, 32, 36, 40, 45, 48, 50, 60]}
  N_arm: {label: speed of the arm, aliases: [y, N_C], from: -200, to: 200, step: 10, unit: rpm}
  N_A:
    label: speed of gear A
    aliases: [N1]
    values: [0, 0, 0, 0, 0, 0, -300, -250, -200, -150, -100, 100, 150, 200, 250, 300]
    unit: rpm
let:
  arm_speed: {formula: abs(N_arm), unit: rpm}
  A_speed: {formula: abs(N_A), unit: rpm}
require:
  - abs(N_arm) >= 40 rpm and abs(x) >= 40 rpm
  - abs(N_B) >= 0.5*abs(N_arm)
  - 0.5 <= T_A/T_B <= 2.5 and abs(T_A - T_B) >= 4
question: >
  In an epicyclic train an arm turns about the axis of gear A, which has {{ T_A }} teeth. The arm carries gear B, which
  has {{ T_B }} teeth and meshes externally with A. The arm turns at {{ arm_speed }}
  {% if N_arm > 0 %}anticlockwise{% else %}clockwise{% endif %}, while gear A
  {% if N_A == 0 %}is held still{% elif N_A > 0 %}is driven at {{ A_speed }} anticlockwise{% else %}is driven at
  {{ A_speed }} clockwise{% endif %}. All speeds are relative to the frame. Using the tabular method, find the speed of
  gear B with its sign, taking anticlockwise as positive, and state the sense in which it turns.
figure:
  template: epicyclic-gear-train
  with: {sun: T_A, planet: T_B}
  labels: {sun: 'A, {{ T_A }} teeth', planet: 'B, {{ T_B }} teeth'}
explain: |
  | Motion | Arm | Gear A | Gear B |
  | --- | --- | --- | --- |
  | Arm held, A given one turn | 0 | $+1$ | $-T_A/T_B$ |
  | Arm held, A given $x$ turns | 0 | $x$ | $-x\,T_A/T_B$ |
  | Total, with $y$ added to all | $y$ | $y + x$ | $y - x\,T_A/T_B$ |

  Here $y = N_{\mathrm{arm}}$ = {{ N_arm }}, and $y + x = N_A$ = {{ N_A }}.
steps:
  x:
    label: Speed of A relative to the arm
    formula: N_A - N_arm
    unit: rpm
    hint: Give each speed its sign, then imagine riding on the arm.
    mistakes: [{formula: abs(N_A) - abs(N_arm), say: You took a clockwise speed as positive.}]
  B_relative:
    label: Speed of B relative to the arm
    symbol: N_B_rel
    aliases: [N_rel]
    formula: -x*T_A/T_B
    unit: rpm
    hint: Seen from the arm, A and B are an ordinary pair of gears.
    mistakes: [{formula: x*T_A/T_B, say: You left out the minus sign. An external mesh reverses the sense.}]
  N_B:
    label: Speed of B, anticlockwise positive
    aliases: [N2]
    formula: N_arm + B_relative
    unit: rpm
    ask: true
    mistakes: [{formula: B_relative, say: That is the speed relative to the arm. Add the speed of the arm to it.}]
  sense:
    label: Sense of B
    choice: [clockwise, anticlockwise]
    formula: "'anticlockwise' if N_B > 0 else 'clockwise'"
    ask: true
    share: 1
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - given: {T_A: 36, T_B: 45, N_arm: 150, N_A: 0}
    steps: {x: -150, B_relative: 120.0, N_B: 270.0, sense: anticlockwise}
  - given: {T_A: 40, T_B: 25, N_arm: 60, N_A: 200}
    steps: {x: 140, B_relative: -224.0, N_B: -164.0, sense: clockwise}
