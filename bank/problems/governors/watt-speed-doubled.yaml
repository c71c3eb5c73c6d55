title: Height of a Watt governor when its speed doubles
outcome: CO4
level: understand
question: If the speed of a Watt governor is doubled, its height becomes
options: [a quarter of what it was, half of what it was, twice what it was, four times what it was]
answer: a quarter of what it was
explain: The height is $h = g/\omega^2$, so it varies inversely as the square of the speed.
scheme: Ans 2
