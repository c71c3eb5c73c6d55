title: Effect of more collars
outcome: CO2
level: understand
question: >
  The number of collars in a thrust bearing is doubled, while their size, the coefficient of friction and the total
  thrust stay the same. What happens to the bearing pressure and the friction torque?
options:
  - The pressure and the torque are both halved.
  - The pressure is halved and the torque is unchanged.
  - The pressure is halved and the torque is doubled.
  - The pressure is unchanged and the torque is doubled.
answer: The pressure is halved and the torque is unchanged.
explain: Each collar carries half the load that it did, and so gives half the torque; but there are twice as many.
scheme: Ans 2
