title: Frequency of the secondary force
outcome: CO5
level: understand
question: Compared with the primary unbalanced force of a reciprocating mass, the secondary force has
options:
  - twice the frequency and a smaller amplitude
  - twice the frequency and a larger amplitude
  - half the frequency and a smaller amplitude
  - the same frequency and a smaller amplitude
answer: twice the frequency and a smaller amplitude
explain: It is $m\omega^2 r\cos 2\theta/n$, and $n$, the ratio of the rod to the crank, is more than 1.
scheme: Ans 2
