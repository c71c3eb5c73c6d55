title: Life of a ball bearing at half the load
outcome: CO2
level: understand
question: The load on a ball bearing is halved. Its rated life, in revolutions, becomes
options: [twice as long, four times as long, eight times as long, sixteen times as long]
answer: eight times as long
explain: >
  For a ball bearing of dynamic load rating $C$ under a load $W$, the life is $(C/W)^3$ million revolutions, and
  $2^3 = 8$.
scheme: Ans 2
