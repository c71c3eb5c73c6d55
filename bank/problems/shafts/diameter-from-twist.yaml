title: Solid shaft for a limited twist
outcome: CO2
level: apply
given:
  T: {label: torque, from: 100, to: 6000, step: 50, unit: N*m, aliases: [M_t]}
  L: {label: length, from: 1000, to: 4000, step: 250, unit: mm, aliases: [l]}
  twist: {label: twist allowed, values: [0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3], unit: deg, symbol: phi}
  G: {label: modulus of rigidity, values: [78, 80, 82, 84], unit: GPa, aliases: [C]}
require: [0.25 deg <= twist*(1000 mm)/L <= 1.5 deg, 20 mm <= d <= 200 mm, tau <= 70 MPa]
question: >
  A solid steel shaft carries a steady torque of {{ T }}. It may twist by no more than {{ twist }} in a length of
  {{ L }}. Taking the modulus of rigidity as {{ G }}, find the least diameter that is stiff enough, and the greatest
  shear stress in a shaft of that diameter. Do not round to a standard size.
figure: {template: shaft-in-torsion, labels: {length: '{{ L }}', twist: '{{ twist }}'}}
steps:
  theta: {label: Angle of twist in radians, formula: twist, unit: rad}
  J:
    label: Polar second moment of area
    aliases: [I_p]
    formula: T*L/(G*theta)
    unit: mm**4
    explain: From the torsion equation, $T/J = G\theta/L$.
    hint: Use the part of the torsion equation that holds the twist. Work in N, mm and radians.
    mistakes:
      - {formula: T*L/(G*theta*180/pi), say: You left the twist in degrees; the formula needs radians.}
      - {formula: (T/1000)*L/(G*theta), say: With lengths in mm the torque must be in N·mm.}
  d:
    label: Shaft diameter
    formula: (32*J/pi)**(1/4)
    unit: mm
    ask: true
    explain: For a solid round section, $J = \pi d^4/32$.
    mistakes: [{formula: (64*J/pi)**(1/4), say: 'You used 64, which belongs to bending. The polar moment has 32.'}]
  tau:
    label: Greatest shear stress
    aliases: [f_s, tau_max]
    formula: 16*T/(pi*d**3)
    unit: MPa
    ask: true
    mistakes: [{formula: 16*(T/1000)/(pi*d**3), say: For a stress in MPa the torque must be in N·mm.}]
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - {given: {T: 9.6, L: 2000, twist: 2, G: 80}, steps: {theta: 0.0349066, J: 6875.49, d: 16.2677, tau: 11.357}}
