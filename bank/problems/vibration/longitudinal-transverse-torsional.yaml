title: Longitudinal, transverse and torsional vibration
outcome: CO5
level: understand
question: >
  Explain longitudinal, transverse and torsional vibration with sketches, and name the stress that each sets up in a
  shaft. When are these vibrations simple harmonic?
answer: |
  Take a heavy disc on a light shaft whose other end is fixed.

  - In **longitudinal** vibration the disc moves along the axis. The stress in the shaft is tensile and compressive in
    turn.
  - In **transverse** vibration the disc moves nearly perpendicular to the axis. The shaft bows to each side in turn,
    and so carries bending stress.
  - In **torsional** vibration the disc turns to and fro about the axis. The shaft is twisted each way in turn, and so
    carries shear stress.

  All three are simple harmonic as long as the shaft obeys Hooke's law, since it then pulls the disc back with a force
  or couple proportional to the displacement.
figure: {template: kinds-of-vibration, show: key}
rubric:
  - {point: 'Three sketches, with mean and extreme positions', part: Fig}
  - point: 'Longitudinal: along the axis; tension and compression'
    part: Exp
    marks: 1
    terms: [along | parallel | axial, tensile | tension | compressive | compression]
  - point: 'Transverse: across the axis; bending'
    part: Exp
    marks: 1
    terms: [perpendicular | across | right angle | normal | sideways, bending | bend]
  - point: 'Torsional: about the axis; shear'
    part: Exp
    marks: 1
    terms: [twist | circle | about the axis | angular, shear]
  - point: Simple harmonic within the limit of proportionality
    part: Exp
    marks: 0.5
    terms: proportional | proportionality | elastic limit | Hooke
scheme: Fig 1.5 + Exp 3.5
