title: Shear and crushing stresses in a key
outcome: CO1
level: apply
table: [{d: 35, w: 10, t: 8}, {d: 40, w: 12, t: 8}, {d: 45, w: 14, t: 9}, {d: 50, w: 14, t: 9}, {d: 55, w: 16, t: 10},
        {d: 60, w: 18, t: 11}, {d: 70, w: 20, t: 12}, {d: 80, w: 22, t: 14}]
given:
  P: {label: power transmitted, values: [7.5, 10, 12, 15, 18, 20, 22, 25, 30, 35, 40, 45, 50, 55, 60, 75], unit: kW}
  N: {label: speed, values: [150, 180, 200, 240, 300, 360, 480, 600, 720, 960], unit: rpm}
  d: {label: shaft diameter, unit: mm}
  w: {label: key width, unit: mm, aliases: [b]}
  t: {label: key thickness, unit: mm, aliases: [h]}
  l: {label: key length, from: 1.1*d, to: 1.7*d, step: 5, unit: mm, aliases: [L]}
require: [40 MPa <= sigma_c <= 140 MPa]
question: >
  A pulley transmits {{ P }} at {{ N }} to a shaft of {{ d }} diameter through a sunk key {{ w }} wide, {{ t }} thick
  and {{ l }} long. Half the thickness of the key lies in the shaft. Taking the force on the key to act at the surface
  of the shaft, find the shear stress and the crushing stress in the key.
figure: {template: sunk-key, labels: {diameter: '{{ d }}', width: '{{ w }}', thickness: '{{ t }}', length: '{{ l }}'}}
steps:
  T: {label: Torque, aliases: [M_t], formula: 60*P/(2*pi*N), unit: N*m}
  F:
    label: Tangential force on the key
    aliases: [F_t]
    formula: 2*T/d
    unit: N
    hint: The force times the radius of the shaft equals the torque.
    mistakes: [{formula: T/d, say: 'The lever arm is the radius of the shaft, not its diameter.'}]
  tau: {label: Shear stress, aliases: [f_s, tau_k], formula: F/(l*w), unit: MPa, ask: true}
  sigma_c:
    label: Crushing stress
    aliases: [f_c, sigma]
    formula: 2*F/(l*t)
    unit: MPa
    ask: true
    explain: The force bears on an area $l\,t/2$.
    hint: How much of the side of the key does the hub press on?
    mistakes: [{formula: F/(l*t), say: Only half the thickness of the key bears on the hub.}]
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - {given: {P: 15, N: 480, d: 40, w: 12, t: 8, l: 50}, steps: {T: 298.416, F: 14920.8, tau: 24.868, sigma_c: 74.6039}}
