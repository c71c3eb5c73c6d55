format: 1
title: The unit of torque
outcome: CO1
level: remember
question: Torque is measured in
options: [newton metres, watts, pascals, newtons]
answer: newton metres
scheme: Ans 1
