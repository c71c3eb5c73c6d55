title: Purposes and requirements of a coupling
outcome: CO2
level: understand
question: State any three purposes of a shaft coupling, and any three requirements of a good one.
answer: |
  **Purposes** (any three). A coupling joins the shafts of units that are made separately, such as a motor and a pump;
  lets them be disconnected for repair; allows for misalignment; reduces the shock passed from one shaft to the other;
  protects against overload; and changes how the rotating parts vibrate.

  **Requirements** (any three). It should be easy to assemble and dismantle; transmit the full power without loss; keep
  the shafts in line; have no projecting parts; and be well balanced.
rubric:
  - point: Purposes
    part: Purposes
    any: 3
    of:
      - {point: joins separate units, terms: join | connect shafts | connect two | connect motor | connection | link}
      - {point: lets them be parted for repair, terms: repair | maintenance | servicing | alteration}
      - point: allows for misalignment
        terms: [misalignment | misaligned | flexibility, allow | permit | provide | accommodate | take | compensate]
      - {point: reduces shock, terms: [shock | impact | jerk, reduce | absorb | cushion | lessen | prevent | protect]}
      - {point: protects against overload, terms: overload | over load}
      - {point: changes the vibration, terms: [vibration | vibrate, change | alter | reduce | damp | absorb]}
  - point: Requirements
    part: Req
    any: 3
    of:
      - {point: easy to assemble and dismantle, terms: [easy | easily | simple | quick,
                                                        assemble | dismantle | connect | disconnect | fit | remove]}
      - {point: transmits the full power, terms: full power | full torque | without loss | no loss | without slip}
      - {point: keeps the shafts in line, terms: in line | alignment | aligned | coaxial}
      - {point: no projecting parts, terms: [projecting | projection | protruding, no | not | without | free]}
      - {point: well balanced, terms: balanced | balance}
scheme: Purposes 3 + Req 3
