title: Watt governor, change of height
outcome: CO4
level: apply
given:
  N1: {label: first speed, from: 42, to: 90, step: 1, unit: rpm}
  N2: {label: second speed, from: 1.1*N1, to: 1.6*N1, step: 1, unit: rpm}
question: >
  The speed of a simple Watt governor rises from {{ N1 }} to {{ N2 }}. Ignoring friction and the mass of the arms
  and sleeve, find the height of the governor at each speed, and the fall in its height.
figure: {template: watt-governor-forces, show: key}
steps:
  h1:
    label: Height at the first speed
    formula: g*(60/(2*pi*N1))**2
    unit: mm
    ask: true
    explain: Moments about the pivot give $m r \omega^2 h = m g r$, so $h = g/\omega^2$.
    hint: Take moments about the pivot for one ball. Its mass cancels.
    mistakes:
      - {formula: g/N1**2, say: You used the speed in rpm where rad/s is needed.}
      - {formula: g*(60/(2*pi*N1))**2/1000, say: '895/N² gives the height in metres, not millimetres.'}
  h2:
    label: Height at the second speed
    formula: g*(60/(2*pi*N2))**2
    unit: mm
    ask: true
    mistakes: [{formula: h1*N1/N2, say: 'The height varies inversely as the square of the speed, not as the speed.'}]
  height_fall: {label: Fall in height, symbol: \Delta h, aliases: [dh, x], formula: h1 - h2, unit: mm, ask: true}
scheme: Data 1 + Equ 2 + Ans 2
examples:
  - given: {N1: 50, N2: 100}
    steps: {h1: 357.826, h2: 89.4565, height_fall: 268.369}
