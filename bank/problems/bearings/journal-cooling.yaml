title: Length and cooling of a journal bearing
outcome: CO2
level: apply
given:
  d: {label: journal diameter, from: 60, to: 150, step: 10, unit: mm, aliases: [D]}
  W: {label: radial load, from: 6, to: 45, step: 1, unit: kN, aliases: [F]}
  N: {label: speed, values: [600, 720, 750, 900, 960, 1000, 1200, 1440], unit: rpm}
  p: {label: allowable bearing pressure, from: 0.8, to: 1.6, step: 0.1, unit: MPa, aliases: [p_b]}
  mu: {label: coefficient of friction, values: [0.003, 0.004, 0.005, 0.006, 0.008], aliases: [f]}
  C: {label: heat dissipation coefficient, values: [300, 350, 400, 500, 600, 800, 1000], unit: W/(m**2*K), aliases: [K]}
  rise: {label: housing temperature above the air, from: 15, to: 30, step: 5, unit: K, symbol: \Delta t,
         aliases: [dt, dT, t_b - t_a]}
let:
  # Textbook symbols that a student's equation may use.
  A: {formula: L*d, unit: mm**2}
require:
  - d <= L <= 2*d
  - round_up(0.995*L_calc, 5 mm) == round_up(1.005*L_calc, 5 mm)
  - 0.15*Q_g <= Q_d <= 0.55*Q_g
  - v <= 10 m/s
question: |
  The journal of a centrifugal pump is {{ d }} in diameter, and turns at {{ N }} under a steady radial load of {{ W }}.
  The coefficient of friction is {{ mu }}.

  1. Find the shortest bearing, in a multiple of 5 mm, for which the pressure on the projected area is within {{ p }}.
  2. Find the rate at which friction generates heat.
  3. The housing runs {{ rise }} hotter than the air, and its heat dissipation coefficient is {{ C }}, reckoned on the
     projected area of the bearing chosen. Find the rate at which artificial cooling must remove heat.
figure: {template: journal-bearing, labels: {load: '{{ W }}', diameter: '{{ d }}'}}
steps:
  L_calc:
    label: Least length
    symbol: L_min
    aliases: [l]
    formula: W/(p*d)
    unit: mm
    explain: The pressure is the load over the projected area, $p = W/(L\,d)$.
    hint: Seen along the line of the load, the journal is a rectangle.
    mistakes: [{formula: W/(p*pi*d), say: You used the curved surface. The projected area is length times diameter.}]
  L: {label: Bearing length, aliases: [l], formula: "round_up(L_calc, 5 mm)", unit: mm, ask: true, share: 1}
  v:
    label: Rubbing speed
    aliases: [V]
    formula: pi*d*N/60
    unit: m/s
    mistakes: [{formula: pi*(1000*d)*N/60, say: You left the diameter in mm; a speed in m/s needs metres.}]
  Q_g:
    label: Heat generated
    aliases: [H_g]
    formula: mu*W*v
    unit: W
    ask: true
    hint: The heat each second is the force of friction times the rubbing speed.
  Q_d:
    label: Heat lost by the housing
    aliases: [H_d]
    formula: C*L*d*rise
    unit: W
    hint: The coefficient is in watts for each square metre and each degree, so put the area in square metres.
    mistakes: [{formula: C*pi*L*d*rise, say: 'The coefficient goes with the projected area, not the curved surface.'}]
  Q_c:
    label: Heat to be removed by cooling
    aliases: [Q, H_c]
    formula: Q_g - Q_d
    unit: W
    ask: true
    mistakes: [{formula: Q_g + Q_d, say: 'The housing already sheds part of the heat, so subtract that part.'}]
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - given: {d: 100, W: 20, N: 900, p: 1.5, mu: 0.005, C: 400, rise: 20}
    steps: {L_calc: 133.333, v: 4.71239, Q_g: 471.239, Q_d: 108, Q_c: 363.239, L: 135}
