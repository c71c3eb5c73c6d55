title: Cone clutch, face width and axial load
outcome: CO2
level: apply
given:
  P: {label: power transmitted, from: 10, to: 90, step: 5, unit: kW}
  N: {label: speed, from: 600, to: 1800, step: 100, unit: rpm}
  alpha: {label: semi-angle of the cone, values: [12.5, 14, 15, 16, 18, 20], unit: deg}
  mu: {label: coefficient of friction, values: [0.18, 0.2, 0.22, 0.25, 0.3], aliases: [u]}
  D: {label: mean diameter, from: 250, to: 450, step: 25, unit: mm, aliases: [D_m]}
  p: {label: average normal pressure, values: [0.08, 0.1, 0.12, 0.15, 0.2, 0.25], unit: N/mm**2, aliases: [p_n]}
let:
  # Textbook symbols that a student's equation may use.
  W_n: {formula: 2*pi*R*b*p, unit: N}
  C: {formula: p*R, unit: N/mm}
require: [tan(alpha) > 1.05*mu, 0.22 <= b/R <= 0.6]
question: >
  A cone clutch is to transmit {{ P }} at {{ N }}. Its one friction surface has a mean diameter of {{ D }} and makes
  an angle of {{ alpha }} with the axis. The coefficient of friction is {{ mu }}, and the normal pressure at the mean
  radius is {{ p }}. Assuming uniform wear, find how wide the face must be along its slant, its greatest and least radii
  to 0.1 mm, and the axial load that keeps the clutch engaged. Leave out the extra force needed while it is engaging.
figure:
  template: cone-clutch
  with: {semi_angle: alpha}
  labels: {angle: '{{ alpha }}', diameter: '{{ D }}'}
steps:
  omega: {label: Angular speed, aliases: [w], formula: 2*pi*N/60, unit: rad/s}
  T: {label: Torque, formula: P/omega, unit: N*m}
  R: {label: Mean radius, formula: D/2, unit: mm, share: 0.5, aliases: [R_m, r]}
  b:
    label: Face width along the slant
    aliases: [w]
    formula: T/(2*pi*mu*p*R**2)
    unit: mm
    ask: true
    explain: The normal force is $W_n = 2\pi R\,b\,p$, and $T = \mu W_n R$.
    hint: The normal force is the pressure times the slant area, and its friction acts at the mean radius.
    mistakes: [{formula: T/(2*pi*mu*p*D**2), say: You used the mean diameter as the radius.}]
  radial_width:
    label: Radial width of the face
    symbol: \Delta r
    aliases: [dr]
    formula: b*sin(alpha)
    unit: mm
    explain: This is $r_1 - r_2$.
    mistakes: [{formula: b*cos(alpha), say: 'You used the cosine, which gives the length of the face along the axis.'}]
  r1: {label: Outer radius, formula: R + radial_width/2, unit: mm, ask: true, tolerance: 0.4%, aliases: [r_o]}
  r2: {label: Inner radius, formula: R - radial_width/2, unit: mm, ask: true, tolerance: 0.4%, aliases: [r_i]}
  W:
    label: Axial load
    aliases: [F_a, W_a]
    formula: 2*pi*p*R*radial_width
    unit: N
    ask: true
    explain: It is the axial part of the normal force, $W_n \sin\alpha$.
    hint: Only the axial part of the normal force has to be supplied.
    mistakes: [{formula: 2*pi*p*R*b, say: That is the normal force; the axial load is that times sin α.}]
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {P: 90, N: 1500, alpha: 20, mu: 0.2, D: 375, p: 0.25}
    steps: {omega: 157.08, T: 572.958, R: 187.5, b: 51.8764, radial_width: 17.7428, r1: 196.371, r2: 178.629,
            W: 5225.68}
