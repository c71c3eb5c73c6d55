title: Kinds of constrained motion
outcome: CO1
level: understand
question: What is constrained motion? Explain its three kinds, with a sketch of an example of each.
answer: |
  The motion of a pair is **constrained** when one link can move relative to the other only in a definite direction.

  - **Completely constrained.** The shape of the pair allows only one motion, whatever the direction of the force. A
    square bar in a square hole can only slide; a shaft with collars can only turn in its bearing.
  - **Incompletely constrained.** More than one independent motion is possible. A plain round shaft in a round hole
    can both turn and slide.
  - **Successfully constrained.** The shape allows more than one motion, but an outside force prevents all except one.
    A shaft in a footstep bearing could lift, but its load holds it down so that it only turns.
figure: {template: constrained-motions, show: key}
rubric:
  - {point: A sketch of each kind, part: Fig}
  - point: Motion in a definite direction
    part: Exp
    marks: 0.5
    terms: definite | particular | one direction | limited
  - point: 'Complete: the shape allows one motion'
    part: Exp
    terms: [completely | complete, square | collar | piston]
  - point: 'Incomplete: more than one motion'
    part: Exp
    terms: [incompletely | incomplete, more than one | round | circular | both]
  - point: 'Successful: an outside force completes it'
    part: Exp
    terms: [successfully | successful | partially, load | force | weight | spring | footstep | foot step]
scheme: Fig 1.5 + Exp 3.5
