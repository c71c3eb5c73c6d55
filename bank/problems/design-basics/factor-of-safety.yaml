title: Factor of safety
outcome: CO1
level: remember
question: >
  Define factor of safety. Under a steady load, on which stress is it based for a ductile material, and on which for a
  brittle one?
answer: >
  The **factor of safety** is the ratio of the stress at which the material fails to the working stress allowed in the
  design. It is based on the yield stress for a ductile material, and on the ultimate stress for a brittle one.
rubric:
  - point: Failure stress over working stress
    marks: 1
    terms: [fails | failure | maximum | ultimate | yield,
            working | allowable | design stress | permissible | safe stress]
  - {point: Yield stress if ductile, marks: 0.5, terms: [yield, ductile]}
  - {point: Ultimate stress if brittle, marks: 0.5, terms: [ultimate, brittle]}
scheme: Def 1 + Exp 1
