title: Centrifugal tension
outcome: CO3
level: understand
question: What is centrifugal tension in a belt? Write its formula, and say when it matters.
answer: >
  **Centrifugal tension** is the extra tension, equal in both sides, caused by the centrifugal force on the mass of the
  belt as it runs round the pulleys. For a mass $m$ per unit length at a speed $v$, it is $T_c = m v^2$. It carries no
  power, and it matters at high speeds, above about 10 m/s.
rubric:
  - point: Extra tension in both sides, from the belt's mass running round the pulleys
    marks: 1
    terms: [centrifugal force | mass, both sides | tight | extra | additional | increase]
  - {point: $T_c = m v^2$, marks: 0.5, terms: [mv² | mv^2 | mv2 | m v^2 | mass per unit length | per unit length]}
  - {point: It matters above about 10 m/s, marks: 0.5, terms: [10 m/s | high speed | higher speed | high velocity]}
scheme: Exp 2
