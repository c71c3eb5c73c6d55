title: Angle of heel of a motorcycle
outcome: CO5
level: apply
given:
  m: {label: mass of the machine and rider, from: 180, to: 280, step: 10, unit: kg, aliases: [M]}
  h: {label: height of the centre of mass, from: 520, to: 680, step: 20, unit: mm}
  D: {label: diameter of the wheels, from: 560, to: 660, step: 20, unit: mm, aliases: [d]}
  I_w: {label: moment of inertia of each wheel, from: 1, to: 1.8, step: 0.1, unit: kg*m**2}
  I_e: {label: moment of inertia of the engine, from: 0.15, to: 0.3, step: 0.05, unit: kg*m**2}
  G: {label: gear ratio, from: 4, to: 6, step: 0.5}
  sense: {label: sense of the engine, choice: [same, opposite]}
  v: {label: road speed, values: [45, 50, 54, 60, 63, 72, 80, 90], unit: km/h}
  R: {label: radius of the curve, from: 30, to: 100, step: 5, unit: m}
require: [20 deg < theta < 42 deg, C_gyro > 0.03*C_cent]
question: >
  A motorcycle and its rider have a mass of {{ m }}, and their centre of mass is {{ h }} above the road when upright.
  Each wheel is {{ D }} in diameter and has a moment of inertia of {{ I_w }}. The rotating parts of the engine have a
  moment of inertia of {{ I_e }}; they turn about an axis parallel to the axles, at {{ G }} times the speed of the
  wheels and {% if sense == 'same' %}in the same sense as{% else %}in the opposite sense to{% endif %} the wheels.
  Allowing for the gyroscopic couple, find the angle of heel $\theta$ from the vertical, to 0.1°, on a level curve of
  radius {{ R }} at {{ v }}. Treat machine and rider as one rigid body that does not skid.
figure:
  template: two-wheeler-heel
  with: {heel: theta}
  labels: {centrifugal: '$F_c = mu^2/R$'}
  show: key
steps:
  u: {label: Speed in m/s, formula: v, unit: m/s}
  r: {label: Radius of the wheels, aliases: [r_w], formula: D/2, unit: m, share: 0.25}
  C_gyro:
    label: Gyroscopic couple divided by cos θ
    symbol: C_g
    formula: (2*I_w + G*I_e)*u**2/(r*R) if sense == 'same' else (2*I_w - G*I_e)*u**2/(r*R)
    unit: N*m
    hint: Add up the angular momentum of both wheels and the engine, minding the engine's sense.
    explain: >
      The wheels spin at $u/r$, the engine at $G$ times that, and all precess at $u/R$. Only the horizontal part of
      the spin is turned, so the couple is $C_g\cos\theta$. It tips the machine outward.
    mistakes:
      - {formula: "(I_w + (G if sense == 'same' else -G)*I_e)*u**2/(r*R)", say: You counted only one wheel.}
      - {formula: "(2*I_w + (I_e if sense == 'same' else -I_e))*u**2/(r*R)", say: You left out the gear ratio.}
      - formula: (2*I_w + (G if sense == 'same' else -G)*I_e)*u**2/(D*R)
        say: You used the diameter of the wheels as their radius.
  C_cent: {label: Centrifugal couple divided by cos θ, symbol: C_c, formula: m*u**2*h/R, unit: N*m}
  C_over: {label: Overturning couple divided by cos θ, symbol: C_o, formula: C_gyro + C_cent, unit: N*m}
  C_weight: {label: Righting couple of the weight divided by sin θ, symbol: C_r, formula: m*g*h, unit: N*m}
  theta:
    label: Angle of heel
    formula: atan(C_over/C_weight)
    unit: deg
    tolerance: 0.2 deg
    ask: true
    hint: Balance the couples about the line in which the tyres touch the road.
    explain: For balance about the line of contact, $C_r\sin\theta = C_o\cos\theta$.
    mistakes:
      - {formula: atan(C_weight/C_over), say: 'The ratio is upside down, which gives the angle from the horizontal.'}
      - {formula: atan(C_cent/C_weight), say: You left out the gyroscopic couple.}
scheme: Data 1 + Equ 4 + Ans 4
examples:
  - given: {m: 180, h: 580, D: 600, I_w: 1.2, I_e: 0.2, G: 5, sense: same, v: 54, R: 35}
    steps: {u: 15, C_gyro: 72.8571, C_cent: 671.143, C_over: 744, C_weight: 1024.16, theta: 35.9964}
  - given: {m: 240, h: 600, D: 640, I_w: 1.4, I_e: 0.25, G: 4, sense: opposite, v: 63, R: 60}
    steps: {u: 17.5, C_gyro: 28.7109, C_cent: 735, C_over: 763.711, C_weight: 1412.64, theta: 28.3968}
