title: Constraint in a footstep bearing
outcome: CO1
level: understand
question: A vertical shaft turns in a footstep bearing, and only its load keeps it from lifting. Its motion is
options: [completely constrained, incompletely constrained, unconstrained, successfully constrained]
answer: successfully constrained
explain: The shape of the pair would let the shaft both turn and lift. An outside force, the load, leaves only turning.
scheme: Ans 2
