title: Meaning of degrees of freedom
outcome: CO1
level: remember
question: What is meant by the degrees of freedom of a mechanism? How many has a four-bar mechanism?
answer: >
  The **degrees of freedom** tell how many independent inputs a mechanism must be given before all its links take up
  definite positions. A free rigid body has six in space and three in a plane. A four-bar mechanism has one, since the
  angle of its crank settles where the other links lie.
rubric:
  - point: The number of independent inputs that fix every link
    marks: 1.5
    terms: [independent | independently | minimum number, inputs | coordinates | parameters | motions | variables]
  - {point: A four-bar mechanism has one, marks: 0.5, terms: one | 1 | single}
scheme: Def 1.5 + Ans 0.5
