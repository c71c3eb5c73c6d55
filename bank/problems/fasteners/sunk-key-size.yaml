title: Size of a rectangular sunk key
outcome: CO1
level: apply
given:
  d: {label: shaft diameter, values: [25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90, 100, 110], unit: mm}
  tau: {label: allowable shear stress, from: 40, to: 80, step: 5, unit: MPa, aliases: [f_s, tau_k]}
  F: {label: tangential force, from: 0.25*d**2*tau, to: 0.39*d**2*tau, step: 1, unit: kN, aliases: [F_t, P]}
let:
  # Textbook symbols that a student's equation may use.
  T: {formula: F*d/2, unit: N*m}
require:
  - d <= L_calc <= 1.75*d
  - round_up(L_calc - 0.1 mm, 1 mm) == round_up(L_calc + 0.1 mm, 1 mm)
question: >
  A gear is fixed to a shaft of diameter $d$ = {{ d }} by a rectangular sunk key, which carries a tangential force of
  {{ F }} at the surface of the shaft. Find the width and thickness of the key from the proportions $d/4$ and $d/6$,
  raising each to an even number of millimetres if it is not one already. Then find the shortest length, in whole
  millimetres, that keeps its shear stress within {{ tau }}. Crushing need not be checked.
figure: {template: sunk-key, labels: {diameter: '{{ d }}', length: $L$}}
steps:
  w_calc: {label: Width by proportion, symbol: w_min, aliases: [w, b], formula: d/4, unit: mm}
  w: {label: Key width, aliases: [b], formula: "round_up(w_calc, 2 mm)", unit: mm, ask: true, share: 1}
  t_calc: {label: Thickness by proportion, symbol: t_min, aliases: [h], formula: d/6, unit: mm}
  t: {label: Key thickness, aliases: [h], formula: "round_up(t_calc, 2 mm)", unit: mm, ask: true, share: 1}
  L_calc:
    label: Least length for shear
    symbol: L_min
    aliases: [l]
    formula: F/(w*tau)
    unit: mm
    share: 3
    explain: The key shears across its width, so $F = L\,w\,\tau$.
    hint: Which face of the key is cut through if the hub slips round the shaft?
    mistakes:
      - {formula: F/(t*tau), say: 'The key shears across its width, not its thickness.'}
      - {formula: (F/1000)/(w*tau), say: You left the force in kN; the formula needs newtons.}
  L:
    label: Key length
    aliases: [l]
    formula: round_up(L_calc, 1 mm)
    unit: mm
    ask: true
    mistakes: [{formula: "round_down(L_calc, 1 mm)", say: 'You rounded down, which leaves the key too short.'}]
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - {given: {d: 40, F: 20, tau: 60}, steps: {w_calc: 10.0, w: 10, t_calc: 6.66667, t: 8, L_calc: 33.3333, L: 34}}
