title: The four-bar chain and its inversions
outcome: CO1
level: understand
question: >
  Describe the four-bar chain, and state the condition for one of its links to make full turns. Explain its three
  inversions, with a sketch of one application of each.
answer: |
  The **four-bar chain** has four links joined by four turning pairs. The fixed link is the frame; a link that
  revolves about it is a crank, and one that only swings is a rocker; the link opposite the frame is the coupler.

  By **Grashof's law**, a link can make full turns only if the sum of the shortest and longest links is no more than
  the sum of the other two. Such a chain gives three kinds of inversion.

  1. **Crank and rocker.** The frame is either neighbour of the shortest link. In the beam engine the piston rocks the
     beam (4), and the rod (3) turns the crank (2), so that oscillation becomes rotation.
  2. **Double crank.** The frame is the shortest link, or any link of a parallelogram. The coupling rod (3) of a
     locomotive joins equal cranks (2 and 4), and so passes rotation from one wheel to the next.
  3. **Double rocker.** The shortest link is the coupler. In Watt's indicator the steam pressure swings the levers (2
     and 4), and a pencil on the coupler (3) traces a nearly straight line.
figure:
  - {template: four-bar-chain, show: key}
  - {template: four-bar-inversions, caption: Link 1 is the frame in each., show: key}
rubric:
  - {point: Labelled sketch of the chain, part: Fig, marks: 1}
  - {point: Labelled sketch of each inversion, part: Fig, marks: 3}
  - {point: Four links and four turning pairs, part: Exp, marks: 0.5, terms: [four | 4, turning | revolute | pin]}
  - {point: Grashof's law, part: Exp, marks: 1, terms: [shortest | smallest, longest | largest, sum]}
  - {point: 'Crank and rocker: beam engine', part: Exp, terms: beam engine | crank and lever | crank and rocker}
  - {point: 'Double crank: coupling rod', part: Exp, terms: coupling rod | locomotive | double crank | drag link}
  - {point: "Double rocker: Watt's indicator", part: Exp, terms: indicator | double rocker | double lever | Watt}
scheme: Fig 4 + Exp 6
