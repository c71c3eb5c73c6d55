title: Degrees of freedom of a vibrating system
outcome: CO5
level: remember
question: What is meant by the degrees of freedom of a vibrating system? Give an example, with its number.
answer: >
  The **degrees of freedom** are the least number of independent coordinates needed to fix the position of all the
  masses of the system at any instant. A mass moving in line on a spring has one, and two masses joined in line by
  springs have two. A free particle has three, and a free rigid body six.
rubric:
  - point: The least number of independent coordinates that fix its position
    marks: 1.5
    terms: [independent | minimum | least, coordinate | co-ordinate | variable | parameter]
  - {point: An example with the right number, marks: 0.5, terms: spring | pendulum | particle | rigid body | rotor}
scheme: Def 1.5 + Example 0.5
