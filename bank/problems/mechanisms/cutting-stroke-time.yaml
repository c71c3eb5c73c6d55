title: Time of a shaper's cutting stroke
outcome: CO1
level: apply
given:
  N: {label: speed of the crank, from: 20, to: 90, step: 2, unit: rpm}
  beta: {label: crank angle for the return, from: 100, to: 156, step: 2, unit: deg}
let:
  # Textbook symbols that a student's equation may use.
  alpha: {formula: 360 deg - beta, unit: deg}
question: >
  The crank of a quick-return mechanism runs at a steady {{ N }}, and turns through {{ beta }} during the return
  stroke. How many seconds does one cutting stroke take?
steps:
  t:
    label: Time of the cutting stroke
    aliases: [t_c, T]
    formula: (360 deg - beta)/(360 deg)*60/N
    unit: s
    explain: One turn takes $60/N$ seconds, and cutting takes all of the turn that the return does not.
    hint: What fraction of a turn is left for cutting?
    mistakes: [{formula: beta/(360 deg)*60/N, say: That is the time of the return stroke.}]
scheme: Equ 1 + Ans 1
examples:
  - {given: {N: 40, beta: 120}, steps: {t: 1.000}}
