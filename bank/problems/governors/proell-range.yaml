title: Proell governor, range of speed
outcome: CO4
level: apply
given:
  m: {label: mass of each ball, from: 2, to: 8, step: 0.5, unit: kg}
  M: {label: mass of the loaded sleeve, from: 4*m, to: 8*m, step: 1, unit: kg}
  L: {label: length of each arm, aliases: [l], from: 200, to: 350, step: 10, unit: mm}
  r1: {label: least radius, from: 0.45*L, to: 0.62*L, step: 5, unit: mm}
  r2: {label: greatest radius, from: 1.2*r1, to: 0.8*L, step: 5, unit: mm}
  extension: {label: length of each extension, symbol: e, aliases: [BF], from: 0.25*L, to: 0.4*L, step: 5, unit: mm}
require: [speed_range >= 10 rpm]
question: >
  All four arms of a Proell governor are {{ L }} long and are pivoted on the axis. Each ball, of mass {{ m }}, is
  carried on an extension of a lower arm, {{ extension }} long from the elbow to the ball centre. The loaded sleeve has
  a mass of {{ M }}. The radius $r$ of the balls varies from {{ r1 }} to {{ r2 }}. Taking the extensions as parallel
  to the axis at both radii, and ignoring friction and the mass of the arms, find the range of speed.
figure:
  - template: proell-governor
    with: {arm: L, extension: extension, radius: r2}
    labels: {lower: '{{ L }}', extension: '{{ extension }}', elbow: Elbow, radius: $r$, load: '{{ M }}'}
  - template: governor-positions
    with: {upper: L, lower: L, extension: extension, radius1: r1, radius2: r2}
    show: key
steps:
  h1: {label: Height at the least radius, aliases: [FM], formula: sqrt(L**2 - r1**2), unit: mm}
  z1:
    label: Height of the ball above the sleeve pin at the least radius
    aliases: [BM]
    formula: h1 + extension
    unit: mm
    explain: The arms are equal, so the elbow is $h_1$ above the pin.
    mistakes: [{formula: h1 - extension, say: 'The ball is above the elbow, so add the extension.'}]
  N1:
    label: Lowest speed
    formula: 60/(2*pi)*sqrt(h1/z1*(m + M)/m*g/h1)
    unit: rpm
    explain: >
      About the instantaneous centre of the lower arm, the centrifugal force acts at a height $z$, not $h$ as in a
      Porter governor. So $\omega^2$ is the Porter value times $h/z$.
    hint: Take moments about the point where the upper arm, produced, meets the horizontal through the sleeve pin.
    mistakes:
      - {formula: 60/(2*pi)*sqrt((m + M)/m*g/h1), say: That is the speed of a Porter governor. Allow for the extension.}
  h2: {label: Height at the greatest radius, aliases: [FM], formula: sqrt(L**2 - r2**2), unit: mm}
  z2: {label: Height of the ball above the sleeve pin at the greatest radius, aliases: [BM], formula: h2 + extension,
       unit: mm}
  N2:
    label: Highest speed
    formula: 60/(2*pi)*sqrt(h2/z2*(m + M)/m*g/h2)
    unit: rpm
    mistakes:
      - {formula: 60/(2*pi)*sqrt(z2/h2*(m + M)/m*g/h2), say: 'The factor is h/z, not z/h.'}
  speed_range: {label: Range of speed, symbol: \Delta N, aliases: [range], formula: N2 - N1, unit: rpm, ask: true}
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - given: {m: 6, M: 70, L: 250, extension: 70, r1: 130, r2: 180}
    steps: {h1: 213.542, z1: 283.542, N1: 199.907, h2: 173.494, z2: 243.494, N2: 215.721, speed_range: 15.8141}
