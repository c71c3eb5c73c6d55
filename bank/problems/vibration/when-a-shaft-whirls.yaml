title: When a shaft whirls
outcome: CO5
level: remember
question: A shaft whirls violently when its speed, in revolutions per second, equals
options:
  - its natural frequency of transverse vibration
  - its natural frequency of longitudinal vibration
  - its natural frequency of torsional vibration
  - twice its natural frequency of torsional vibration
answer: its natural frequency of transverse vibration
explain: >
  Any unbalance bends the shaft sideways once in each revolution, so it resonates with the transverse vibration.
scheme: Ans 2
