title: Response of a governor to more load
outcome: CO4
level: understand
question: The load on an engine with a Porter governor increases. What does the governor do?
options:
  - The balls move inwards and the throttle opens further.
  - The balls move inwards and the throttle closes further.
  - The balls move outwards and the throttle opens further.
  - The balls move outwards and the throttle closes further.
answer: The balls move inwards and the throttle opens further.
explain: More load slows the engine, so the balls move in and the sleeve drops. This opens the throttle.
scheme: Ans 2
