title: Unbalanced force and speed
outcome: CO5
level: understand
question: If the speed of an unbalanced rotor is doubled, the unbalanced force on its bearings
options: [stays the same, is doubled, becomes four times as large, becomes eight times as large]
answer: becomes four times as large
explain: The force is $m r \omega^2$, which varies as the square of the speed.
scheme: Ans 2
