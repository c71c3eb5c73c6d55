title: Gyroscopic couple from spin and precession
outcome: CO5
level: apply
given:
  I: {label: moment of inertia, from: 2, to: 30, step: 1, unit: kg*m**2}
  omega: {label: angular velocity of spin, from: 100, to: 300, step: 10, unit: rad/s, aliases: [w]}
  omega_p: {label: angular velocity of precession, from: 0.1, to: 0.9, step: 0.05, unit: rad/s, aliases: [wp, w_p]}
question: >
  A rotor of moment of inertia {{ I }} spins at {{ omega }}. Find the couple needed to turn its axis at {{ omega_p }}
  about a line at right angles to that axis.
steps:
  C: {label: Gyroscopic couple, aliases: [T], formula: I*omega*omega_p, unit: N*m}
scheme: Equ 1 + Ans 1
examples:
  - {given: {I: 12, omega: 150, omega_p: 0.4}, steps: {C: 720}}
