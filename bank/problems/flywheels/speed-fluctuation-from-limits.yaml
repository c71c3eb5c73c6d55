title: Coefficient of fluctuation of speed from two speeds
outcome: CO4
level: apply
given:
  N1: {label: highest speed, from: 150, to: 600, step: 2, unit: rpm, aliases: [N_max]}
  N2: {label: lowest speed, from: 0.93*N1, to: 0.975*N1, step: 2, unit: rpm, aliases: [N_min]}
question: >
  In each cycle the speed of a flywheel varies between {{ N2 }} and {{ N1 }}. Find the mean speed and the coefficient
  of fluctuation of speed.
steps:
  N: {label: Mean speed, aliases: [N_mean], formula: (N1 + N2)/2, unit: rpm, tolerance: 0.5 rpm, ask: true, share: 1}
  C_s:
    label: Coefficient of fluctuation of speed
    aliases: [K_s, K]
    formula: (N1 - N2)/N
    ask: true
    mistakes: [{formula: (N1 - N2)/(2*N), say: 'Use the whole range of speed, not half of it.'}]
scheme: Equ 1 + Ans 1
examples:
  - {given: {N1: 306, N2: 294}, steps: {N: 300, C_s: 0.04}}
