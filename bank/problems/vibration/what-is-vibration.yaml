title: What vibration is
outcome: CO5
level: understand
question: Define vibration. Why does an elastic body go on vibrating after it is displaced and let go?
answer: >
  **Vibration** is the to-and-fro motion of a system about its equilibrium position. The work of displacing an elastic
  body is stored as strain energy, which sends the body back when it is let go. At the mean position that energy has
  become kinetic, so the body overshoots and stores strain energy on the other side, and the motion repeats.
rubric:
  - point: To-and-fro motion about the equilibrium position
    marks: 1
    terms: [to and fro | oscillation | oscillate | oscillatory | back and forth | periodic, equilibrium | mean | rest]
  - {point: Strain energy drives it back, marks: 0.5, terms: strain energy | potential energy | restoring}
  - {point: Kinetic energy carries it past the mean position, marks: 0.5, terms: kinetic | inertia | overshoot}
scheme: Def 1 + Exp 1
