title: Grubler's criterion
outcome: CO1
level: understand
question: >
  Obtain Kutzbach's equation for the degrees of freedom of a plane mechanism, and from it Grubler's criterion. Name
  the simplest chain that meets the criterion, and say what zero or negative degrees of freedom mean.
answer: |
  A link that is free in a plane has three degrees of freedom. With one of $l$ links fixed, the rest have $3(l - 1)$.
  Each of $j$ lower pairs removes two of these, and each of $h$ higher pairs removes one. This leaves **Kutzbach's
  equation**:

  $$F = 3(l - 1) - 2j - h$$

  **Grubler's criterion** is the case of a mechanism with one input and only lower pairs. Putting $F = 1$ and $h = 0$,

  $$3l - 2j - 4 = 0$$

  so the number of links must be even. The simplest such chain has $l = 4$ and $j = 4$: the four-bar chain or the
  slider-crank chain.

  If $F = 0$ the chain cannot move, and is a structure. If $F < 0$ it is a redundant structure.
rubric:
  - {point: The moving links have $3(l - 1)$ freedoms, marks: 1, terms: [three | 3, fixed | frame]}
  - point: A lower pair removes two and a higher pair one, giving $F = 3(l - 1) - 2j - h$
    marks: 1.5
    terms: [lower | binary, higher, 2j | 2p | two]
  - point: '$F = 1$ and $h = 0$ give $3l - 2j - 4 = 0$'
    marks: 1.5
    terms: 3l - 2j - 4 | 3n - 2j - 4 | 3l - 2p - 4 | even
  - point: The simplest chain has four links
    marks: 0.5
    terms: four-bar | four bar | 4 bar | slider crank | four links
  - point: $F = 0$ is a structure, and $F < 0$ a redundant one
    marks: 0.5
    terms: [structure, redundant | indeterminate | superstructure]
scheme: Derivation 4 + Exp 1
