title: Diametral pitch
outcome: CO3
level: remember
question: Define the diametral pitch of a gear. How is it related to the module?
answer: >
  The **diametral pitch** is the number of teeth per unit of pitch circle diameter: $p_d = T/d$, for $T$ teeth on a
  pitch circle of diameter $d$. It is the reciprocal of the module: $p_d = 1/m$.
rubric:
  - {point: Teeth per unit of pitch circle diameter, terms: [teeth | T/d | Z/d, diameter | PCD | T/d | Z/d]}
  - {point: The reciprocal of the module, terms: reciprocal | inverse | inversely | 1/m}
scheme: 1x2
