title: Key as strong as its shaft
outcome: CO1
level: apply
table: [{d: 30, w: 8, t: 7}, {d: 35, w: 10, t: 8}, {d: 40, w: 12, t: 8}, {d: 45, w: 14, t: 9}, {d: 50, w: 14, t: 9},
        {d: 55, w: 16, t: 10}, {d: 60, w: 18, t: 11}, {d: 70, w: 20, t: 12}, {d: 80, w: 22, t: 14},
        {d: 90, w: 25, t: 14}, {d: 100, w: 28, t: 16},
        {d: 40, w: 10, t: 10}, {d: 45, w: 12, t: 12}, {d: 55, w: 14, t: 14}, {d: 60, w: 16, t: 16},
        {d: 70, w: 18, t: 18}, {d: 80, w: 20, t: 20}]
given:
  d: {label: shaft diameter, unit: mm}
  w: {label: key width, unit: mm, aliases: [b]}
  t: {label: key thickness, unit: mm, aliases: [h]}
  tau_s: {label: allowable shear stress in the shaft, values: [35, 40, 42, 45, 50, 55], unit: MPa}
  tau_k: {label: allowable shear stress in the key, values: [40, 42, 45, 50, 55, 56, 60], unit: MPa}
  sigma_c: {label: allowable crushing stress, from: 1.7*tau_k, to: 2.6*tau_k, step: 5, unit: MPa, aliases: [f_c]}
let:
  l_min: {label: Length that resists both, formula: "max(l_s, l_c)", unit: mm}
require:
  - abs(l_s - l_c) >= 0.04*l_c
  - d <= l <= 2.2*d
  - round_up(0.995*l_min, 5 mm) == round_up(1.005*l_min, 5 mm)
question: |
  A sunk key {{ w }} wide and {{ t }} thick must carry the full torque that a solid shaft of {{ d }} diameter can
  transmit at a shear stress of {{ tau_s }}. The key may be stressed to {{ tau_k }} in shear and {{ sigma_c }} in
  crushing. Half its thickness lies in the shaft, and the force on it acts at the surface of the shaft. Ignore the
  weakening of the shaft by the keyway.

  1. Find the torque.
  2. Find the length of key needed to resist shear, and the length needed to resist crushing.
  3. Choose the shortest safe length that is a multiple of 5 mm.
figure: {template: sunk-key, labels: {diameter: '{{ d }}', width: '{{ w }}', thickness: '{{ t }}'}}
steps:
  T:
    label: Torque that the shaft can carry
    aliases: [M_t]
    formula: pi*tau_s*d**3/16
    unit: N*m
    ask: true
    hint: Use the torsion equation, with the stress allowed in the shaft.
    mistakes: [{formula: pi*tau_k*d**3/16, say: You used the key's stress for the shaft.}]
  F:
    label: Tangential force on the key
    aliases: [F_t]
    formula: 2*T/d
    unit: N
    mistakes: [{formula: T/d, say: 'The lever arm is the radius of the shaft, not its diameter.'}]
  l_s:
    label: Length to resist shear
    aliases: [l1, L1, L_s]
    formula: F/(w*tau_k)
    unit: mm
    ask: true
    explain: The key shears over an area $l\,w$.
  l_c:
    label: Length to resist crushing
    aliases: [l2, L2, L_c]
    formula: 2*F/(t*sigma_c)
    unit: mm
    ask: true
    explain: The force bears on an area $l\,t/2$.
    hint: How much of the side of the key does the hub press on?
    mistakes: [{formula: F/(t*sigma_c), say: Only half the thickness of the key bears on the hub.}]
  l:
    label: Key length
    aliases: [L]
    formula: round_up(l_min, 5 mm)
    unit: mm
    ask: true
    mistakes: [{formula: "round_up(min(l_s, l_c), 5 mm)", say: The greater of the two lengths decides the size.}]
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - given: {d: 50, w: 16, t: 10, tau_s: 42, tau_k: 42, sigma_c: 70}
    steps: {T: 1030.84, F: 41233.4, l_s: 61.3592, l_c: 117.81, l: 120}
