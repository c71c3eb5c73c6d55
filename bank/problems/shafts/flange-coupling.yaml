title: Rigid flange coupling
outcome: CO2
level: apply
series:
  fitted: {values: [6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36], unit: mm}
given:
  d: {label: shaft diameter, values: [40, 60, 80, 100, 140, 160], unit: mm}
  tau: {label: allowable shear stress, from: 30, to: 60, step: 5, unit: MPa, aliases: [f_s, tau_b, tau_s]}
  T: {label: greatest torque, from: 0.5*tau*pi*d**3/16, to: 0.95*tau*pi*d**3/16, step: 100, unit: N*m,
      aliases: [T_max, M_t]}
require: ["next_size(0.992*d_bolt_calc, fitted) == next_size(1.008*d_bolt_calc, fitted)"]
question: |
  Design an unprotected rigid flange coupling to carry a greatest torque of {{ T }} between two shafts of diameter
  $d$ = {{ d }}. The allowable shear stress for the shafts, keys and bolts is {{ tau }}.

  1. Size the hub ($2d$ across and $1.5d$ long), the flange ($4d$ across and $0.5d$ thick) and the square key
     (of side $d/4$, and as long as the hub). Do not round these sizes or check their stresses.
  2. Find the number of bolts from the rule $4d/150 + 3$, where $d$ is in mm, and round it up to the next even number.
  3. The bolts lie on a circle of diameter $3d$. They are fitted bolts, equally loaded, and each is in single shear
     across its full nominal diameter. Choose the smallest safe size from {{ series.fitted }}.
figure: {template: flange-coupling}
steps:
  D_hub: {label: Outer diameter of the hub, symbol: D, aliases: [D_h, d_h], formula: 2*d, unit: mm, ask: true, share: 1}
  L_hub: {label: Length of the hub, symbol: L, aliases: [L_h, l_h], formula: 1.5*d, unit: mm, ask: true, share: 1}
  D_flange: {label: Outer diameter of the flange, symbol: D_f, aliases: [D2, D_o], formula: 4*d, unit: mm, ask: true,
             share: 1}
  t_flange: {label: Thickness of the flange, symbol: t_f, formula: 0.5*d, unit: mm, ask: true, share: 1}
  w_key: {label: Width and thickness of the key, symbol: w, aliases: [b, t], formula: d/4, unit: mm, ask: true,
          share: 1}
  L_key: {label: Length of key in each shaft, symbol: l, aliases: [l_k], formula: L_hub, unit: mm, ask: true, share: 1}
  n_calc: {label: Number of bolts by the rule, symbol: n_min, formula: 4*d/(150 mm) + 3}
  n: {label: Number of bolts, formula: "round_up(n_calc, 2)", ask: true, share: 1}
  D_pitch: {label: Diameter of the bolt circle, symbol: D_p, aliases: [D1, PCD], formula: 3*d, unit: mm}
  d_bolt_calc:
    label: Least bolt diameter
    symbol: d_min
    aliases: [d1, d_b]
    formula: sqrt(8*T/(pi*n*tau*D_pitch))
    unit: mm
    share: 4
    explain: >-
      Each bolt is sheared at the radius of the bolt circle, so
      $T = n\,(\pi/4)\,d_\mathrm{min}^2\,\tau\,(D_p/2)$.
    hint: The torque is the shear force on all the bolts times the radius at which they lie.
    mistakes:
      - {formula: sqrt(4*T/(pi*n*tau*D_pitch)), say: 'The lever arm is the bolt circle''s radius, not its diameter.'}
      - {formula: sqrt(8*T/(pi*n_calc*tau*D_pitch)), say: 'Use the number of bolts fitted, not the unrounded number.'}
      - {formula: sqrt(8*(T/1000)/(pi*n*tau*D_pitch)), say: With the stress in MPa the torque must be in N·mm.}
  d_bolt: {label: Nominal bolt diameter, symbol: d_b, formula: "next_size(d_bolt_calc, fitted)", unit: mm, ask: true}
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - given: {d: 100, T: 5000, tau: 50}
    steps: {D_hub: 200, L_hub: 150.0, D_flange: 400, t_flange: 50.0, w_key: 25.0, L_key: 150.0, n_calc: 5.66667, n: 6,
            D_pitch: 300, d_bolt_calc: 11.8942, d_bolt: 12}
