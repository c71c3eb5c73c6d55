title: Safe power and twist of a solid shaft
outcome: CO2
level: apply
given:
  d: {label: shaft diameter, values: [30, 35, 40, 45, 50, 55, 60, 70, 80, 90, 100], unit: mm, aliases: [D]}
  L: {label: length, from: 1000, to: 3000, step: 250, unit: mm, aliases: [l]}
  N: {label: speed, values: [120, 150, 180, 200, 240, 300, 360, 450, 600, 720], unit: rpm}
  tau: {label: allowable shear stress, from: 30, to: 60, step: 5, unit: MPa, aliases: [f_s, tau_max]}
  G: {label: modulus of rigidity, values: [78, 80, 82, 84], unit: GPa, aliases: [C]}
require: [L <= 45*d]
question: >
  A solid steel shaft, {{ d }} in diameter and {{ L }} long, runs at {{ N }} in pure torsion. Find the greatest power
  that it can transmit if the shear stress is limited to {{ tau }}. Find also its angle of twist at that power, in
  degrees. The modulus of rigidity is {{ G }}.
figure: {template: shaft-in-torsion, labels: {length: '{{ L }}', diameter: '{{ d }}', twist: $\theta$}}
steps:
  J: {label: Polar second moment of area, aliases: [I_p], formula: pi*d**4/32, unit: mm**4}
  T:
    label: Safe torque
    aliases: [M_t]
    formula: pi*tau*d**3/16
    unit: N*m
    hint: Find the torque that brings the surface of the shaft to the allowable stress.
    mistakes: [{formula: pi*tau*d**3/32, say: 'You used 32, which belongs to bending. In torsion it is 16.'}]
  P: {label: Power, formula: 2*pi*N*T/60, unit: kW, ask: true}
  theta:
    label: Angle of twist
    formula: T*L/(G*J)
    unit: deg
    ask: true
    hint: The torsion equation gives the twist in radians.
    mistakes: [{formula: T*L/(G*J)*pi/180, say: That is the twist in radians. Convert it to degrees.}]
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - {given: {d: 60, L: 2000, N: 200, tau: 45, G: 80}, steps: {T: 1908.52, P: 39.9719, J: 1.27235e+06, theta: 2.14859}}
