title: Easing a stress concentration
outcome: CO1
level: understand
question: Which change lowers the stress concentration at the shoulder of a stepped shaft?
options:
  - a larger fillet radius at the shoulder
  - a sharper corner at the shoulder
  - a bigger step between the two diameters
  - a keyway that ends at the shoulder
answer: a larger fillet radius at the shoulder
explain: Stress crowds where a section changes abruptly. A generous fillet makes the change gradual.
scheme: Ans 2
