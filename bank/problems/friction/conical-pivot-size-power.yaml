title: Truncated conical pivot, size and power lost
outcome: CO2
level: apply
given:
  W: {label: axial load, from: 8, to: 40, step: 1, unit: kN}
  cone_angle: {label: included angle of the cone, values: [70, 80, 90, 100, 110, 130, 140], unit: deg, symbol: beta}
  p_max: {label: greatest normal pressure, from: 0.25, to: 0.6, step: 0.05, unit: N/mm**2, aliases: [p, p_n]}
  ratio: {label: outer diameter over inner diameter, values: [1.5, 1.75, 2, 2.25, 2.5, 3], symbol: k}
  mu: {label: coefficient of friction, from: 0.03, to: 0.12, step: 0.01, aliases: [u]}
  N: {label: speed, from: 60, to: 300, step: 20, unit: rpm}
  theory: {label: theory, choice: [uniform pressure, uniform wear]}
require: [r1 <= 220 mm]
question: >
  A shaft running at {{ N }} puts an axial load of {{ W }} on a pivot shaped as a truncated cone, whose full
  included angle is {{ cone_angle }}. The outer diameter of the bearing surface is {{ ratio }} times the inner,
  and the coefficient of friction is {{ mu }}. Assume {{ theory }}, and let the
  {% if theory == 'uniform wear' %}greatest {% endif %}normal pressure be {{ p_max }}. Find the inner and outer
  radii of the bearing surface, without rounding to stock sizes, and the power lost in friction.
figure:
  template: pivot-bearing
  with: {semi_angle: cone_angle/2, inner: 1/ratio}
  labels: {load: '{{ W }}', angle: '{{ cone_angle }}', outer: $r_1$, inner: $r_2$}
steps:
  alpha:
    label: Semi-angle of the cone
    formula: cone_angle/2
    unit: deg
    share: 0.5
    mistakes: [{formula: cone_angle, say: You used the full angle of the cone; the semi-angle is half of it.}]
  r2:
    label: Inner radius
    aliases: [r_i]
    formula: >
      sqrt(W/(pi*p_max*(ratio**2 - 1))) if theory == 'uniform pressure' else sqrt(W/(2*pi*p_max*(ratio - 1)))
    unit: mm
    ask: true
    explain: >
      {% if theory == 'uniform pressure' %}The load is the pressure times the projected area,
      $W = \pi p_{\mathrm{max}} (r_1^2 - r_2^2)${% else %}Since $p\,r$ is constant, the pressure peaks at the inner
      radius and $W = 2\pi p_{\mathrm{max}} r_2 (r_1 - r_2)${% endif %}. Put $r_1 = k\,r_2$.
    hint: Write the axial load in terms of the pressure and both radii. The cone angle cancels out of it.
    mistakes:
      - formula: >
          sqrt(W*sin(alpha)/(pi*p_max*(ratio**2 - 1))) if theory == 'uniform pressure'
          else sqrt(W*sin(alpha)/(2*pi*p_max*(ratio - 1)))
        say: You used the slant area; the axial load is carried on the projected area.
  r1: {label: Outer radius, formula: ratio*r2, unit: mm, ask: true, aliases: [r_o]}
  R:
    label: Friction radius
    aliases: [R_f, R_m]
    formula: 2/3*(r1**3 - r2**3)/(r1**2 - r2**2) if theory == 'uniform pressure' else (r1 + r2)/2
    unit: mm
  T:
    label: Friction torque
    aliases: [T_f]
    formula: mu*W*R/sin(alpha)
    unit: N*m
    explain: The normal force on the cone is $W/\sin\alpha$.
    hint: Friction depends on the normal force, which on a cone is greater than the axial load.
    mistakes:
      - {formula: mu*W*R, say: 'You left out sin α, as if the pivot were flat.'}
      - {formula: mu*W*R/sin(2*alpha), say: You used the full angle of the cone in place of the semi-angle.}
  omega: {label: Angular speed, formula: 2*pi*N/60, unit: rad/s}
  P: {label: Power lost in friction, formula: T*omega, unit: kW, ask: true}
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {W: 20, cone_angle: 120, p_max: 0.3, ratio: 2, mu: 0.1, N: 200, theory: uniform pressure}
    steps: {alpha: 60.0, r2: 84.1044, r1: 168.209, R: 130.829, T: 302.137, omega: 20.944, P: 6.32794}
  - given: {W: 15, cone_angle: 100, p_max: 0.35, ratio: 2.5, mu: 0.06, N: 140, theory: uniform wear}
    steps: {alpha: 50.0, r2: 67.4336, r1: 168.584, R: 118.009, T: 138.644, omega: 14.6608, P: 2.03263}
