title: Power of a plate clutch
outcome: CO2
level: apply
given:
  d1: {label: outer diameter, from: 1.3*d2, to: 1.8*d2, step: 10, unit: mm, aliases: [D, d_o]}
  d2: {label: inner diameter, from: 100, to: 220, step: 10, unit: mm, aliases: [d, d_i]}
  p_max: {label: greatest pressure, from: 0.07, to: 0.2, step: 0.01, unit: N/mm**2, aliases: [p]}
  mu: {label: coefficient of friction, values: [0.2, 0.25, 0.28, 0.3, 0.35, 0.4], aliases: [u]}
  n: {label: pairs of surfaces in contact, values: [2, 2, 4, 6]}
  N: {label: speed, from: 800, to: 3000, step: 100, unit: rpm}
  theory: {label: theory, choice: [uniform pressure, uniform wear]}
let:
  # Textbook symbols that a student's equation may use.
  C: {formula: p_max*d2/2, unit: N/mm}
require: [P <= 200 kW]
question: >
  {% if n == 2 %}A single-plate clutch has both sides of its plate effective.{% else %}A multi-plate clutch has
  {{ n }} pairs of surfaces in contact, all pressed by the same axial force.{% endif %} The linings are {{ d1 }} in
  outer diameter and {{ d2 }} in inner diameter, and their coefficient of friction is {{ mu }}. The pressure may
  nowhere exceed {{ p_max }}. Assuming {{ theory }}, find the greatest power that the clutch can transmit at {{ N }}.
figure:
  template: clutch-lining
  with: {inner: d2/d1}
  labels: {outer_diameter: '{{ d1 }}', inner_diameter: '{{ d2 }}'}
steps:
  W:
    label: Axial force
    aliases: [F, F_a]
    formula: pi/2*p_max*d2*(d1 - d2) if theory == 'uniform wear' else pi/4*p_max*(d1**2 - d2**2)
    unit: N
    explain: >
      {% if theory == 'uniform wear' %}Since $p\,r$ is constant, the pressure peaks at the inner radius and
      $W = 2\pi p_{\mathrm{max}} r_2 (r_1 - r_2)$. With diameters:{% else %}The pressure acts evenly over the
      ring-shaped face.{% endif %}
    hint: Decide where on the face the pressure is greatest, and add up the load over one face.
    mistakes:
      - formula: pi/2*p_max*d1*(d1 - d2) if theory == 'uniform wear' else pi/4*p_max*(d1**2 - d2**2)
        say: You put the greatest pressure at the outer radius; under uniform wear it is at the inner radius.
      - formula: 2*pi*p_max*d2*(d1 - d2) if theory == 'uniform wear' else pi*p_max*(d1**2 - d2**2)
        say: You used the diameters as radii.
  R:
    label: Friction radius
    aliases: [R_f, R_m]
    formula: (d1 + d2)/4 if theory == 'uniform wear' else (d1**3 - d2**3)/(3*(d1**2 - d2**2))
    unit: mm
    explain: >
      This is {% if theory == 'uniform wear' %}$(r_1 + r_2)/2${% else %}$\frac{2}{3}(r_1^3 - r_2^3)/(r_1^2 - r_2^2)${%
      endif %}, written with diameters.
    mistakes:
      - formula: (d1 + d2)/2 if theory == 'uniform wear' else 2/3*(d1**3 - d2**3)/(d1**2 - d2**2)
        say: You used the diameters as radii.
  T:
    label: Torque transmitted
    formula: n*mu*W*R
    unit: N*m
    explain: Each of the $n$ = {{ n }} pairs of surfaces carries the whole axial force.
    hint: Count the pairs of surfaces that rub.
    mistakes:
      - {formula: mu*W*R, say: You counted only one pair of surfaces.}
      - {formula: n/2*mu*W*R, say: You counted only one side of each plate.}
  omega: {label: Angular speed, formula: 2*pi*N/60, unit: rad/s}
  P: {label: Power transmitted, formula: T*omega, unit: kW, ask: true}
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - given: {d1: 300, d2: 200, p_max: 0.1, mu: 0.3, n: 2, N: 2500, theory: uniform wear}
    steps: {W: 3141.59, R: 125.0, T: 235.619, omega: 261.799, P: 61.685}
  - given: {d1: 250, d2: 160, p_max: 0.09, mu: 0.28, n: 2, N: 1800, theory: uniform pressure}
    steps: {W: 2608.31, R: 104.146, T: 152.122, omega: 188.496, P: 28.6742}
