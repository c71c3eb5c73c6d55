title: Lower pair, higher pair, chain and inversion
outcome: CO1
level: understand
question: Explain the terms lower pair, higher pair, kinematic chain and inversion.
answer: |
  - In a **lower pair** the two links have surface contact, and one surface slides over the other, as a shaft does
    in its bearing.
  - In a **higher pair** they have line or point contact, with rolling and usually some sliding, as between gear
    teeth or a cam and its follower.
  - A **kinematic chain** is formed when links are paired one to the next, and the last to the first, so that each has a
    definite motion relative to the rest. The four-link chain, with $l$ links, $p$ pairs and $j$ joints, satisfies
    $l = 2p - 4$ and $j = 3l/2 - 2$.
  - An **inversion** is the mechanism obtained by fixing a different link of the same chain. The relative motions of
    the links do not change. A chain of $n$ links has $n$ inversions.
rubric:
  - {point: 'Lower pair: surface contact', marks: 1, terms: [lower, surface | area]}
  - {point: 'Higher pair: line or point contact', marks: 1, terms: [higher, line | point]}
  - point: 'Chain: a closed loop of links with definite relative motion'
    marks: 1.5
    terms: [chain, closed | loop | last link | definite | constrained]
  - {point: 'Inversion: a different link is fixed', marks: 1.5, terms: [inversion, fixing | fixed | fix]}
scheme: Exp 5
