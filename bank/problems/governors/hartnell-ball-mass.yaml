title: Hartnell governor with friction, mass of the balls and the spring
outcome: CO4
level: analyse
given:
  M: {label: mass of the sleeve, from: 3, to: 8, step: 1, unit: kg}
  f: {label: friction at the sleeve, aliases: [F], from: 15, to: 50, step: 5, unit: N}
  arm_ratio: {label: ball arm over sleeve arm, symbol: n, aliases: [a/b, x/y], values: [1, 1.2, 1.25, 1.5]}
  r_mid: {label: radius in the mid-position, symbol: r, from: 80, to: 130, step: 5, unit: mm}
  N_mid: {label: speed in the mid-position, symbol: N, from: 240, to: 400, step: 20, unit: rpm}
  lift: {label: travel of the sleeve, symbol: h, from: 20, to: 40, step: 4, unit: mm}
  response: {label: change of speed to overcome friction, symbol: c, values: [1, 1.25, 1.5], unit: percent}
  variation: {label: greatest change of speed, symbol: v, from: 5, to: 8, step: 1, unit: percent}
let:
  # Textbook symbols that students use in their equations.
  omega1: omega_mid*(1 - variation)
  omega2: omega_mid*(1 + variation)
  h1: {formula: lift/2, aliases: [h2]}
require: [0.22*r_mid <= arm_ratio*lift <= 0.5*r_mid, 1.5 kg <= m <= 7 kg, stiffness <= 60 N/mm]
question: |
  In the mid-position the balls of a Hartnell governor revolve at a radius of {{ r_mid }}, and the speed without
  friction is {{ N_mid }}. The sleeve has a mass of {{ M }} and a total travel of {{ lift }}, half on each side of the
  mid-position. Friction at the sleeve is {{ f }}, and the ratio $n$ of ball arm to sleeve arm is {{ arm_ratio }}.
  Neglect the obliquity of the arms and the moment of the weight of the balls.

  (a) Find the mass of each ball if, in the mid-position, a change of speed of {{ response }} either way is just to
  overcome the friction.

  (b) With friction, the speed is to be {{ variation }} above the mid-position speed as the sleeve rises to the top,
  and {{ variation }} below it as the sleeve falls to the bottom. From these two positions alone, find the stiffness
  of the spring and its initial compression (at the bottom).
figure:
  template: hartnell-lever
  with: {arm_ratio: arm_ratio, tilt1: -12 deg, tilt2: 12 deg}
  labels: {load1: ($Mg$ + $S_1$ − $f$)/2, load2: ($Mg$ + $S_2$ + $f$)/2}
  show: key
steps:
  omega_mid: {label: Angular speed in the mid-position, symbol: omega, formula: 2*pi*N_mid/60, unit: rad/s}
  m:
    label: Mass of each ball
    formula: f/(4*response*arm_ratio*r_mid*omega_mid**2)
    unit: kg
    ask: true
    explain: >
      The sleeve is about to rise or fall when $2 n m r \omega^2 (1 \pm c)^2 = Mg + S \pm f$. Subtract one equation
      from the other, and note that $(1 + c)^2 - (1 - c)^2 = 4c$.
    hint: Write the balance for a sleeve about to rise and for one about to fall, and subtract.
    mistakes:
      - formula: f/(4*response*arm_ratio*2*r_mid*omega_mid**2)
        say: You used the diameter of the path of the balls in place of its radius.
  r1:
    label: Least radius
    formula: r_mid - arm_ratio*lift/2
    unit: mm
    mistakes: [{formula: r_mid - arm_ratio*lift, say: Only half the travel lies below the mid-position.}]
  r2:
    label: Greatest radius
    formula: r_mid + arm_ratio*lift/2
    unit: mm
    mistakes: [{formula: r_mid + arm_ratio*lift, say: Only half the travel lies above the mid-position.}]
  F1: {label: Centrifugal force at the bottom, aliases: [Fc1], formula: m*r1*(omega_mid*(1 - variation))**2, unit: N}
  F2: {label: Centrifugal force at the top, aliases: [Fc2], formula: m*r2*(omega_mid*(1 + variation))**2, unit: N}
  S1:
    label: Spring force at the bottom
    formula: 2*arm_ratio*F1 - M*g + f
    unit: N
    explain: The sleeve is falling, so friction acts upwards, and $2 n F_1 = Mg + S_1 - f$.
    hint: Friction opposes the motion of the sleeve, so its sign differs at the two ends.
    mistakes: [{formula: 2*arm_ratio*F1 - M*g - f, say: Friction acts upwards on a falling sleeve. Reverse its sign.}]
  S2:
    label: Spring force at the top
    formula: 2*arm_ratio*F2 - M*g - f
    unit: N
    explain: The sleeve is rising, so friction acts downwards, and $2 n F_2 = Mg + S_2 + f$.
    mistakes: [{formula: 2*arm_ratio*F2 - M*g + f, say: Friction acts downwards on a rising sleeve. Reverse its sign.}]
  stiffness:
    label: Stiffness of the spring
    symbol: s
    aliases: [k]
    unit: N/mm
    ask: true
    formula: (S2 - S1)/lift
  compression:
    label: Initial compression of the spring
    symbol: delta
    aliases: [x0, delta1]
    formula: S1/stiffness
    unit: mm
    ask: true
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {M: 5, f: 35, arm_ratio: 1, r_mid: 75, N_mid: 360, lift: 30, response: 1, variation: 6}
    steps: {omega_mid: 37.6991, m: 8.20889, r1: 60, r2: 90, S1: 1222.99, S2: 2275.51, stiffness: 35.084,
            compression: 34.8589}
