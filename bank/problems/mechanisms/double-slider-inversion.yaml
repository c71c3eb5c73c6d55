title: An inversion of the double slider-crank chain
outcome: CO1
level: remember
question: Which of these is an inversion of the double slider-crank chain?
options: [Oldham's coupling, the beam engine, the oscillating-cylinder engine, the coupling rod of a locomotive]
answer: Oldham's coupling
explain: >
  Oldham's coupling has two turning pairs and two sliding pairs. The oscillating-cylinder engine comes from the single
  slider-crank chain, and the beam engine and the coupling rod from the four-bar chain.
scheme: Ans 2
