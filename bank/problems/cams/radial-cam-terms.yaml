title: Terms of a radial cam
outcome: CO4
level: remember
question: >
  Sketch a radial cam with a roller follower. Mark on it the base circle, trace point, pitch curve, prime circle,
  pressure angle, pitch point, pitch circle and lift.
answer: |
  - **Base circle:** the smallest circle about the cam centre that touches the cam profile.
  - **Trace point:** the centre of the roller. Its path round the cam is the **pitch curve**.
  - **Prime circle:** the smallest circle about the cam centre that touches the pitch curve.
  - **Pressure angle:** the angle between the line of motion of the follower and the normal to the pitch curve.
  - **Pitch point:** the point of the pitch curve where the pressure angle is greatest. The **pitch circle**, about
    the cam centre, passes through it.
  - **Lift:** the greatest travel of the follower from its lowest position.
figure: {template: cam-terms, show: key}
rubric:
  - {point: Cam profile with its roller follower, part: Fig, marks: 2}
  - {point: Pitch curve and the three circles in their right places, part: Fig, marks: 2}
  - {point: Base circle and prime circle, part: Marking, terms: [base circle, prime circle]}
  - {point: Trace point and pitch curve, part: Marking, terms: [trace point | tracing point, pitch curve]}
  - {point: Pressure angle and lift, part: Marking, terms: [pressure angle, lift | stroke]}
  - {point: Pitch point and pitch circle, part: Marking, terms: [pitch point, pitch circle]}
scheme: Fig 4 + Marking 2
