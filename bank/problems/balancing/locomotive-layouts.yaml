title: Layouts of two-cylinder locomotives
outcome: CO5
level: understand
question: >
  How are the cranks of a two-cylinder locomotive set, and why? Distinguish inside from outside cylinders, and coupled
  from uncoupled locomotives. Why are secondary forces neglected in balancing them?
answer: |
  The two cylinders are alike, and their cranks are set at right angles. This makes the turning moment more uniform,
  and keeps one crank off dead centre so that the engine can always start.

  **Inside** cylinders lie between the driving wheels. **Outside** cylinders lie beyond the wheels, one on each side.

  In an **uncoupled** locomotive only one pair of wheels is driven. In a **coupled** one, outside coupling rods join the
  driving wheels to other wheels; these rods count as revolving mass.

  The secondary forces are small, because the connecting rods are long. Also, with cranks at 90°, those of the two
  cylinders are equal and opposite.
figure:
  - {template: locomotive-plan, with: {cylinders: 700, wheels: 1500}, caption: Inside cylinders, width: 58, show: key}
  - {template: locomotive-plan, with: {cylinders: 1950, wheels: 1500}, caption: Outside cylinders, width: 58, show: key}
rubric:
  - {point: Cranks at right angles, terms: right angle | 90 | perpendicular}
  - {point: For an even turning moment and for starting, terms: [turning moment | torque, start | dead centre]}
  - {point: Inside and outside cylinders, terms: [inside, between, outside]}
  - {point: Uncoupled and coupled locomotives, terms: [coupled, rod]}
  - {point: 'Secondary forces are small, and opposed', terms: [secondary, small | opposite | cancel | negligible]}
scheme: 1x5
