title: Effect of mass on natural frequency
outcome: CO5
level: understand
question: The mass on a light spring is made four times as great. The natural frequency is
options: [halved, doubled, divided by four, unchanged]
answer: halved
explain: The frequency is proportional to $\sqrt{k/m}$, so four times the mass gives half the frequency.
scheme: Ans 2
