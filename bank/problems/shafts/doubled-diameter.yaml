title: Strength of a shaft of twice the diameter
outcome: CO2
level: understand
question: >
  The diameter of a solid shaft is doubled. For the same allowable shear stress, the torque that it can carry becomes
options: [twice as great, four times as great, eight times as great, sixteen times as great]
answer: eight times as great
explain: $T = (\pi/16)\,\tau\,d^3$, so the torque goes as the cube of the diameter, and $2^3 = 8$.
scheme: Ans 2
