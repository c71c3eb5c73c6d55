title: Initial tension
outcome: CO3
level: understand
question: What is the initial tension in a belt, and how is it related to the tensions when the belt is running?
answer: >
  **Initial tension** $T_0$ is the tension put into both sides of a belt while it is at rest, so that it grips the
  pulleys. In running, the tight side gains what the slack side loses, so $T_0$ is the mean of the two tensions:
  $T_0 = (T_1 + T_2)/2$, or $(T_1 + T_2 + 2T_c)/2$ if the centrifugal tension $T_c$ is counted.
rubric:
  - point: The tension at rest, which makes the belt grip
    terms: [rest | stationary | not running | before | idle | fitted, tension | tightened]
  - {point: $T_0 = (T_1 + T_2)/2$, terms: [mean | average | T1 + T2 | T1+T2]}
scheme: 1x2
