format: 1
title: Kinds of drive
outcome: CO1
level: remember
question: Name any two drives that carry power from one shaft to another.
answer: Belt drives and gear drives. Chain and rope drives do so too.
rubric:
  - {point: Drives, any: 2, marks: 2, of: [belt, gear, chain, rope]}
