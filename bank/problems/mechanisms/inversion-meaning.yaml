title: Inversion of a mechanism
outcome: CO1
level: remember
question: What is an inversion of a mechanism? Name one inversion of the slider-crank chain.
answer: >
  An **inversion** is a mechanism obtained by fixing a different link of the same kinematic chain. Fixing the crank
  of a slider-crank chain, for example, gives the Whitworth quick-return mechanism.
rubric:
  - {point: A different link of the chain is fixed, marks: 1.5, terms: [fixing | fixed | fix, link]}
  - {point: An example, marks: 0.5, terms: Whitworth | engine | pump | slotted lever | compressor | quick return}
scheme: Def 1.5 + Example 0.5
