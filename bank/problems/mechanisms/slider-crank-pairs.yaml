title: Pairs of a slider-crank chain
outcome: CO1
level: remember
question: A single slider-crank chain has
options:
  - three turning pairs and one sliding pair
  - two turning pairs and two sliding pairs
  - one turning pair and three sliding pairs
  - four turning pairs and one sliding pair
answer: three turning pairs and one sliding pair
explain: The main bearing, the crank pin and the gudgeon pin are turning pairs. The slider and its guide are the fourth.
scheme: Ans 2
