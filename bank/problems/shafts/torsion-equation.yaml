title: The torsion equation
outcome: CO2
level: remember
question: Write the torsion equation for a round shaft, and say what each symbol in it stands for.
answer: |
  $$T/J = \tau/R = G\,\theta/L$$

  Here $T$ is the torque, $J$ the polar second moment of area of the section, $\tau$ the shear
  stress at the surface, $R$ the radius of the shaft, $G$ the modulus of rigidity, $\theta$ the angle of twist in
  radians, and $L$ the length of the shaft.
rubric:
  - {point: '$T/J = \tau/R = G\theta/L$', part: Equ, terms: T/J | T/Ip | Mt/J}
  - point: Torque, polar moment, shear stress and radius named
    part: Terms
    terms: [torque | twisting moment, polar, stress, radius]
  - point: Modulus of rigidity, angle of twist and length named
    part: Terms
    terms: [rigidity | shear modulus, twist, length]
scheme: Equ 1 + Terms 1
