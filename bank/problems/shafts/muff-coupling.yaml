title: Muff coupling
outcome: CO2
level: apply
given:
  P: {label: mean power, from: 10, to: 150, step: 5, unit: kW}
  N: {label: speed, values: [120, 150, 180, 200, 240, 300, 350, 400, 480, 600, 720], unit: rpm}
  excess: {label: greatest torque above the mean, from: 10, to: 40, step: 5, unit: percent, symbol: x,
           aliases: [k]}
  tau_shaft: {label: allowable shear stress in the shaft, from: 30, to: 60, step: 5, unit: MPa, symbol: tau,
              aliases: [tau_s, f_s]}
  tau_allowed: {label: allowable shear stress in the sleeve, values: [12, 14, 15, 16, 18], unit: MPa, symbol: tau_a}
let:
  k: {label: Bore of the sleeve over its outer diameter, formula: d/D_sleeve}
require:
  - 26 mm <= d_calc <= 125 mm
  - next_size(0.992*d_calc, shaft) == next_size(1.008*d_calc, shaft)
question: |
  Design a cast-iron muff coupling for two equal solid steel shafts that transmit a mean power of {{ P }} at
  {{ N }}. The greatest torque is {{ excess }} above the mean. The allowable shear stress is {{ tau_shaft }} for
  the shafts and {{ tau_allowed }} for the sleeve.

  1. Find the shaft diameter $d$ for pure torsion, from the series {{ series.shaft }}.
  2. Find the size of the sleeve, taking its outer diameter as $2d$ + 13 mm and its length as $3.5d$, without
     rounding. Find the shear stress in it as a hollow shaft, and state whether it is safe.
  3. Find the size of the key. Take its width as $d/4$ and its thickness as $d/6$, and raise each to an even number of
     millimetres if it is not one already. The key in each shaft is half as long as the sleeve. Its stresses need not be
     checked.
figure: {template: muff-coupling}
steps:
  T_mean: {label: Mean torque, formula: 60*P/(2*pi*N), unit: N*m, aliases: [T_m, T_avg]}
  T_max: {label: Greatest torque, formula: (1 + excess)*T_mean, unit: N*m}
  d_calc:
    label: Least shaft diameter
    symbol: d_min
    formula: cbrt(16*T_max/(pi*tau_shaft))
    unit: mm
    hint: The shaft must stand the greatest torque. Put it in N·mm in the torsion equation.
    mistakes: [{formula: cbrt(16*T_mean/(pi*tau_shaft)), say: You sized the shaft for the mean torque.}]
  d: {label: Standard shaft diameter, formula: "next_size(d_calc, shaft)", unit: mm, ask: true}
  D_sleeve: {label: Outer diameter of the sleeve, symbol: D, formula: 2*d + 13 mm, unit: mm, ask: true}
  L_sleeve: {label: Length of the sleeve, symbol: L, formula: 3.5*d, unit: mm, ask: true}
  tau_sleeve:
    label: Shear stress in the sleeve
    symbol: tau_c
    formula: 16*T_max/(pi*D_sleeve**3*(1 - k**4))
    unit: MPa
    ask: true
    hint: The sleeve is a hollow shaft whose bore is the standard shaft diameter.
    mistakes: [{formula: 16*T_max/(pi*D_sleeve**3), say: You treated the sleeve as a solid shaft.}]
  sleeve:
    label: Verdict on the sleeve
    choice: [safe, unsafe]
    formula: "'safe' if tau_sleeve <= tau_allowed else 'unsafe'"
    explain: The stress of {{ tau_sleeve }} is compared with the {{ tau_allowed }} allowed.
  w_calc: {label: Key width by proportion, symbol: w_min, aliases: [w, b], formula: d/4, unit: mm}
  w: {label: Key width, formula: "round_up(w_calc, 2 mm)", unit: mm, aliases: [b], ask: true}
  t_calc: {label: Key thickness by proportion, symbol: t_min, aliases: [h], formula: d/6, unit: mm}
  t: {label: Key thickness, formula: "round_up(t_calc, 2 mm)", unit: mm, aliases: [h], ask: true}
  L_key:
    label: Length of key in each shaft
    symbol: l
    formula: L_sleeve/2
    unit: mm
    ask: true
    mistakes: [{formula: L_sleeve, say: You gave the whole length of the sleeve; each shaft takes half.}]
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - given: {P: 40, N: 350, excess: 25, tau_shaft: 30, tau_allowed: 15}
    steps: {T_mean: 1091.35, T_max: 1364.19, d_calc: 61.4102, d: 70, D_sleeve: 153, L_sleeve: 245.0,
            tau_sleeve: 2.02874, sleeve: safe, w_calc: 17.5, w: 18, t_calc: 11.6667, t: 12, L_key: 122.5}
