title: Coupling for offset shafts
outcome: CO2
level: remember
question: Which coupling is meant for two parallel shafts whose axes are a small distance apart?
options: [Oldham coupling, muff coupling, rigid flange coupling, split-muff (clamp) coupling]
answer: Oldham coupling
explain: >
  The middle disc of an Oldham coupling slides in two slots at right angles, and so takes up the offset. The other
  three are rigid, and need the shafts to be in line.
scheme: Ans 2
