title: Driving wheels passing over a dip in one rail
outcome: CO5
level: analyse
given:
  I_a: {label: moment of inertia of the wheels and axle, from: 160, to: 400, step: 20, unit: kg*m**2, symbol: I}
  w: {label: distance between the wheels, values: [1.5, 1.6, 1.75], unit: m, aliases: [x]}
  D: {label: diameter of the wheels, from: 1500, to: 2000, step: 100, unit: mm, aliases: [d]}
  drop: {label: depth of the dip, from: 4, to: 12, step: 1, unit: mm, symbol: delta}
  T: {label: time to sink and rise, values: [0.1, 0.12, 0.15, 0.18, 0.2, 0.25], unit: s, aliases: [t]}
  v: {label: speed of the locomotive, from: 60, to: 110, step: 5, unit: km/h}
require: [amplitude*omega_0**2 < 0.9*g]
question: >
  A pair of locomotive driving wheels, {{ D }} in diameter and {{ w }} apart, have with their axle a moment of inertia
  of {{ I_a }}. At {{ v }} on straight track, one wheel meets a dip in its rail: it sinks {{ drop }} and rises to its
  former level in a total time of {{ T }}, while the other wheel stays level. Take the sinking and rising as one
  whole cycle of simple harmonic motion. Find the greatest gyroscopic couple, and the horizontal force that it causes
  between each wheel and its rail.
figure: {template: wheelset-dip, labels: {track: '{{ w }}', drop: '{{ drop }}'}, caption: Not to scale}
steps:
  u: {label: Speed in m/s, formula: v, unit: m/s}
  omega:
    label: Angular velocity of the wheels
    formula: 2*u/D
    unit: rad/s
    mistakes: [{formula: u/D, say: You used the diameter of the wheels as their radius.}]
  amplitude:
    label: Amplitude of the vertical motion
    symbol: a
    aliases: [A]
    formula: drop/2
    unit: mm
    share: 0.5
    mistakes: [{formula: drop, say: 'The dip is the whole travel, from one extreme to the other: twice the amplitude.'}]
  omega_0: {label: Circular frequency of the vertical motion, formula: 2*pi/T, unit: rad/s}
  v_vertical: {label: Greatest vertical speed of the wheel, symbol: v_y, aliases: [v_max], formula: amplitude*omega_0,
               unit: m/s}
  omega_p:
    label: Greatest angular velocity of precession
    formula: v_vertical/w
    unit: rad/s
    hint: The axle tilts about the wheel that stays level.
    mistakes: [{formula: 2*v_vertical/w, say: 'The axle tilts about the other wheel, so use the whole spacing.'}]
  C: {label: Greatest gyroscopic couple, formula: I_a*omega*omega_p, unit: N*m, ask: true}
  F:
    label: Horizontal force at each wheel
    aliases: [P]
    formula: C/w
    unit: N
    ask: true
    explain: >
      The axle precesses about a fore-and-aft axis, so the couple acts about the vertical. Equal and opposite forces
      along the two rails resist it.
scheme: Data 1 + Equ 4 + Ans 4
examples:
  - given: {I_a: 240, w: 1.5, D: 2000, drop: 6, T: 0.15, v: 90}
    steps: {omega: 25, amplitude: 3, omega_0: 41.8879, v_vertical: 0.125664, omega_p: 0.0837758, C: 502.655,
            F: 335.103}
