title: Proell governor, length of the extensions
outcome: CO4
level: apply
given:
  m: {label: mass of each ball, from: 2, to: 6, step: 0.5, unit: kg}
  M: {label: mass of the loaded sleeve, from: 6*m, to: 12*m, step: 2, unit: kg}
  L: {label: length of each arm, aliases: [l], from: 200, to: 320, step: 10, unit: mm}
  d: {label: distance of each hinge from the axis, from: 20, to: L/6, step: 5, unit: mm}
  a: {label: vertical span of each arm, aliases: [FM], from: 0.7*L, to: 0.85*L, step: 5, unit: mm}
  N0:
    label: speed in the mid-position
    symbol: N
    from: 60/(2*pi)*sqrt(a/(a + 0.5*L)*(m + M)/m*g/h)
    to: 60/(2*pi)*sqrt(a/(a + 0.3*L)*(m + M)/m*g/h)
    step: 5
    unit: rpm
let:
  # Textbook symbols that students use in their equations.
  theta: {formula: acos(a/L), aliases: [alpha]}
question: >
  All four arms of a Proell governor are {{ L }} long and are hinged {% if d == 0 %}on{% else %}{{ d }} from{% endif %}
  the axis, as shown. Each ball has a mass of {{ m }}, and the loaded sleeve a mass of {{ M }}. In the mid-position the
  speed is {{ N0 }}, the extensions that carry the balls are vertical, and each elbow is {{ a }} vertically below its
  upper hinge. Ignoring friction and the mass of the arms, find the length $e$ of each extension, from the elbow to the
  ball centre, and the tension in each upper arm.
figure:
  - template: proell-governor
    with: {arm: L, extension: 0.35*L, upper_offset: d, lower_offset: d, radius: d + sqrt(L**2 - a**2)}
    labels:
      lower: '{{ L }}'
      extension: $e$
      elbow: Elbow
      upper_offset: '{% if d > 0 %}{{ d }}{% endif %}'
      lower_offset: '{% if d > 0 %}{{ d }}{% endif %}'
      ball: '{{ m }}'
      load: '{{ M }}'
    caption: The extensions are not to scale
  - {template: governor-link-moments, with: {lean: 0, upper_offset: d}, caption: Not to scale, show: key}
steps:
  cos_theta: {label: Cosine of the arm angle, symbol: \cos\theta, aliases: [cos_alpha], formula: a/L}
  r: {label: Radius of the elbows and balls, formula: d + sqrt(L**2 - a**2), unit: mm}
  h:
    label: Height of the governor
    formula: r*a/sqrt(L**2 - a**2)
    unit: mm
    explain: The upper arm, produced, meets the axis $r/\tan\theta$ above the elbow.
    hint: Produce the upper arm to meet the axis, and use similar triangles.
    mistakes: [{formula: a, say: The height equals the span of the arm only if the hinges are on the axis.}]
  z:
    label: Height of the ball above the sleeve pin
    aliases: [BM]
    formula: a/h*(m + M)/m*g*(60/(2*pi*N0))**2
    unit: mm
    explain: Moments about I give $\omega^2 = \frac{a}{z}\,\frac{m + M}{m}\,\frac{g}{h}$, as the arms slope equally.
    hint: Take moments about the point where the upper arm, produced, meets the horizontal through the sleeve pin.
  extension:
    label: Length of each extension
    symbol: e
    aliases: [BF]
    formula: z - a
    unit: mm
    ask: true
    mistakes: [{formula: z, say: That is measured from the sleeve pin. Take off the span of the lower arm.}]
  tension:
    label: Tension in each upper arm
    symbol: T
    aliases: [T1]
    formula: (m + 0.5*M)*g/cos_theta
    unit: N
    ask: true
    explain: The vertical part of the tension carries one ball and half the sleeve.
    hint: Resolve the forces on one bent link vertically.
    mistakes: [{formula: (m*g + M*g)/cos_theta, say: Each arm carries only half the weight of the sleeve.}]
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {m: 3, M: 30, L: 240, d: 30, a: 190, N0: 180}
    steps: {cos_theta: 0.791667, r: 176.629, h: 228.874, z: 252.126, extension: 62.1257, tension: 223.048}
  - given: {m: 4, M: 36, L: 250, d: 0, a: 200, N0: 175}
    steps: {cos_theta: 0.8, r: 150.0, h: 200.0, z: 292.103, extension: 92.1028, tension: 269.775}
