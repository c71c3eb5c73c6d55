title: Follower with uniform velocity
outcome: CO4
level: apply
given:
  S: {label: stroke, from: 20, to: 50, step: 5, unit: mm, aliases: [h, L]}
  N: {label: cam speed, from: 20, to: 120, step: 5, unit: rpm}
  rise: {label: cam angle for the rise, from: 80, to: 180, step: 10, unit: deg, symbol: theta_o, aliases: [theta]}
question: >
  A cam turning at {{ N }} lifts its follower {{ S }} with uniform velocity in {{ rise }} of rotation. Find the velocity
  of the follower.
steps:
  t: {label: Time of the rise, formula: rise/(360 deg)*60/N, unit: s, hint: 'What part of a turn is the rise?'}
  v:
    label: Velocity of the follower
    formula: S/t
    unit: m/s
    mistakes: [{formula: S*N/60, say: You used the time of a whole turn; the rise takes only part of it.}]
scheme: Equ 1 + Ans 1
examples:
  - {given: {S: 30, N: 60, rise: 120}, steps: {t: 0.333333, v: 0.09}}
