title: Degrees of freedom of a plane chain
outcome: CO1
level: apply
given:
  links: {label: number of links, symbol: l, aliases: [L, n, N]}
  lower: {label: number of lower pairs, symbol: j, aliases: [J, p, P, j1, P1]}
  higher: {label: number of higher pairs, symbol: h, aliases: [H, j2, P2]}
table:
  - {links: 3, lower: 3, higher: 0}
  - {links: 4, lower: 4, higher: 0}
  - {links: 5, lower: 5, higher: 0}
  - {links: 5, lower: 6, higher: 0}
  - {links: 6, lower: 7, higher: 0}
  - {links: 6, lower: 8, higher: 0}
  - {links: 7, lower: 8, higher: 0}
  - {links: 7, lower: 9, higher: 0}
  - {links: 8, lower: 10, higher: 0}
  - {links: 8, lower: 11, higher: 0}
  - {links: 3, lower: 2, higher: 1}
  - {links: 4, lower: 3, higher: 1}
  - {links: 4, lower: 4, higher: 1}
  - {links: 5, lower: 5, higher: 1}
  - {links: 4, lower: 3, higher: 2}
question: >
  A plane chain has {{ links }} links, counting the fixed frame. They are joined by {{ lower }} lower pairs
  {% if higher == 0 %}and no higher pair.{% elif higher == 1 %}and {{ higher }} higher pair, which can both roll and
  slide.{% else %}and {{ higher }} higher pairs, which can both roll and slide.{% endif %} Each pair joins two links,
  and the chain has no special proportions. Find its degrees of freedom by Kutzbach's criterion. Hence state whether
  it is a redundant structure, a determinate structure, a mechanism needing one input or a mechanism needing
  several inputs.
figure:
  template: planar-chain
  with: {links: links, lower: lower, higher: higher}
  caption: One such chain. A pin through three links counts as two pairs.
  show: key
steps:
  unjoined:
    label: Freedoms of the moving links before they are joined
    symbol: F_0
    formula: 3*(links - 1)
    exact: true
    explain: A link that is free in a plane has three freedoms, and the frame has none.
    hint: How many of the links can move, and in how many ways can each move in a plane?
    mistakes: [{formula: 3*links, say: 'You counted the frame, which cannot move.'}]
  removed:
    label: Freedoms removed by the pairs
    symbol: R
    formula: 2*lower + higher
    exact: true
    explain: A lower pair removes two freedoms, and a higher pair one.
    mistakes: [{formula: 2*lower + 2*higher, say: 'A higher pair can roll and slide, so it removes only one freedom.'}]
  dof: {label: Degrees of freedom, symbol: F, aliases: [DOF, f, n, M], formula: unjoined - removed, exact: true,
        ask: true}
  kind:
    label: What the chain is
    choice: [redundant structure, determinate structure, mechanism needing one input, mechanism needing several inputs]
    formula: >-
      'redundant structure' if dof < 0 else 'determinate structure' if dof == 0
      else 'mechanism needing one input' if dof == 1 else 'mechanism needing several inputs'
    ask: true
    share: 1
    explain: A mechanism needs one input for each freedom. At $F = 0$ nothing moves; at $F < 0$ a link is spare.
    mistakes:
      - formula: >-
          'redundant structure' if dof < 0 else 'mechanism needing one input' if dof <= 1
          else 'mechanism needing several inputs'
        say: A chain with no degree of freedom cannot move, so it is a structure.
scheme: Data 1 + Equ 2 + Ans 2
waive:
  few-variants: Only a few counts of links and pairs make a chain small enough to picture.
  copied-given: The answer is a count from -1 to 2, so it often equals the number of higher pairs by chance.
examples:
  - given: {links: 6, lower: 7, higher: 0}
    steps: {unjoined: 15, removed: 14, dof: 1, kind: mechanism needing one input}
  - given: {links: 4, lower: 3, higher: 1}
    steps: {unjoined: 9, removed: 7, dof: 2, kind: mechanism needing several inputs}
  - given: {links: 5, lower: 6, higher: 0}
    steps: {unjoined: 12, removed: 12, dof: 0, kind: determinate structure}
  - given: {links: 6, lower: 8, higher: 0}
    steps: {unjoined: 15, removed: 16, dof: -1, kind: redundant structure}
