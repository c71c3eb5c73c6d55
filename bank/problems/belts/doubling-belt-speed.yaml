title: Centrifugal tension and belt speed
outcome: CO3
level: understand
question: If the speed of a belt is doubled, its centrifugal tension
options: [becomes four times as great, becomes twice as great, becomes eight times as great, stays the same]
answer: becomes four times as great
explain: $T_c = m v^2$, so it varies as the square of the speed.
scheme: Ans 2
