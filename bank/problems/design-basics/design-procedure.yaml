title: General procedure of machine design
outcome: CO1
level: understand
question: Explain the general procedure for designing a machine, either in words or with a flow chart.
answer: |
  1. **Need.** Set down fully what the machine is wanted for.
  2. **Synthesis.** Choose mechanisms that give the motion wanted.
  3. **Analysis of forces.** Find the force on each member, and the energy that it carries.
  4. **Material.** Choose a suitable one for each member.
  5. **Design of elements.** Size each member so that its stress and deflection stay within what is allowed.
  6. **Modification.** Adjust the sizes from experience, to make manufacture easier and cheaper.
  7. **Detailed drawings.** Draw every part and the assembly, with their specifications.
  8. **Production.** Make the machine in the workshop.
figure: {template: design-procedure, show: key}
rubric:
  - {point: Need, part: Exp, marks: 0.5, terms: need | aim | purpose | problem | requirement}
  - {point: Synthesis of mechanisms, part: Exp, marks: 1, terms: synthesis | mechanism}
  - {point: Analysis of forces, part: Exp, marks: 1, terms: force | load}
  - {point: Choice of material, part: Exp, marks: 1, terms: material}
  - {point: Design of elements, part: Exp, marks: 1, terms: element | size | dimension | stress}
  - {point: Modification, part: Exp, marks: 0.5, terms: modification | modify | adjust | redesign}
  - {point: Detailed drawings, part: Exp, marks: 0.5, terms: drawing | draw | drafting}
  - {point: Production, part: Exp, marks: 0.5, terms: production | manufacture | manufacturing | workshop}
  - {point: A flow chart of the eight stages in order, part: Diagram, marks: 6}
scheme: Exp 6 or Diagram 6
