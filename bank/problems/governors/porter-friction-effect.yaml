title: Effect of sleeve friction on the extreme speeds
outcome: CO4
level: understand
question: How does friction at the sleeve change the extreme speeds of a Porter governor?
options:
  - It raises the highest speed and lowers the lowest.
  - It lowers the highest speed and raises the lowest.
  - It raises both the highest and the lowest speed.
  - It lowers both the highest and the lowest speed.
answer: It raises the highest speed and lowers the lowest.
explain: Friction adds to the weight of a rising sleeve and takes from that of a falling one, so the range widens.
scheme: Ans 2
