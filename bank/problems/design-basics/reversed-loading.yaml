title: Strength under a reversing load
outcome: CO1
level: understand
question: >
  A steel part must stand many millions of complete reversals of stress. Its allowable stress should be based on the
options: [endurance limit, yield stress, ultimate tensile stress, limit of proportionality]
answer: endurance limit
explain: >
  Repeated reversals cause fatigue failure well below the yield stress. The endurance limit is the greatest reversed
  stress that the steel can stand indefinitely.
scheme: Ans 2
