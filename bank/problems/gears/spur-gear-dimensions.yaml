title: Dimensions of a spur gear
outcome: CO3
level: apply
given:
  m: {label: module, values: [1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12], unit: mm}
  T: {label: number of teeth, aliases: [Z, z, t], from: 18, to: 80, step: 1}
  phi: {label: pressure angle, aliases: [alpha, psi], values: [20, 25], unit: deg}
question: >
  An involute spur gear has {{ T }} teeth, a module of {{ m }} and a pressure angle of {{ phi }}. Its addendum is
  one module and its dedendum 1.25 modules. Find its pitch circle diameter, its circular pitch, its diametral pitch
  in teeth per millimetre, and the diameters of its outside, root and base circles.
figure:
  template: gear-tooth-terms
  labels:
    outside: Outside circle, $d_o$
    pitch: Pitch circle, $d$
    base: Base circle, $d_b$
    root: Root circle, $d_r$
    addendum: $h_a$
    dedendum: $h_f$
    circular: $p_c$, on the pitch circle
  caption: Not to scale. With many teeth, the base circle lies inside the root circle.
  show: key
tolerance: 0.5%
steps:
  d: {label: Pitch circle diameter, aliases: [D, PCD], formula: m*T, unit: mm, ask: true, share: 1.5}
  circular_pitch:
    {label: Circular pitch, symbol: p_c, aliases: [p, P_c], formula: pi*m, unit: mm, ask: true, share: 1.5}
  diametral_pitch:
    label: Diametral pitch
    symbol: p_d
    aliases: [P_d, DP]
    formula: T/d
    unit: 1/mm
    ask: true
    share: 1.5
    tolerance: 1%
    mistakes: [{formula: d/T*1000000, say: That is the module. Diametral pitch is teeth over diameter.}]
  addendum: {label: Addendum, symbol: h_a, aliases: [a], formula: m, unit: mm, share: 0.5}
  dedendum: {label: Dedendum, symbol: h_f, aliases: [b, h_d], formula: 1.25*m, unit: mm, share: 0.5}
  d_outside:
    label: Outside diameter
    symbol: d_o
    aliases: [d_a, D_o, OD]
    formula: d + 2*addendum
    unit: mm
    ask: true
    share: 1.5
    hint: The teeth stand out from the pitch circle at both ends of a diameter.
    mistakes: [{formula: d + addendum, say: You added the addendum once. A diameter has one at each end.}]
  d_root:
    label: Root diameter
    symbol: d_r
    aliases: [d_f, D_r]
    formula: d - 2*dedendum
    unit: mm
    ask: true
    share: 1.5
    mistakes: [{formula: d - dedendum, say: You took off the dedendum once. A diameter has one at each end.}]
  d_base:
    label: Base circle diameter
    symbol: d_b
    aliases: [D_b]
    formula: d*cos(phi)
    unit: mm
    ask: true
    share: 1.5
    explain: The base circle touches the line of action, which leans at $\phi$ to the tangent at the pitch point.
    hint: The base circle is a little smaller than the pitch circle, by a factor that depends on the pressure angle.
    mistakes: [{formula: d*sin(phi), say: You used the sine of the pressure angle in place of its cosine.}]
scheme: Equ 2 + Ans 3
examples:
  - given: {m: 4, T: 36, phi: 20}
    steps:
      {d: 144, circular_pitch: 12.5664, diametral_pitch: 0.25, addendum: 4, dedendum: 5.0, d_outside: 152,
       d_root: 134.0, d_base: 135.316}
