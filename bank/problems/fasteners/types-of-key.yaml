title: Types of key
outcome: CO1
level: remember
question: Name any four types of key used to fix a hub to a shaft.
answer: >
  Any four will do. The main families are the sunk key, the saddle key (flat or hollow), the tangent key, the round key
  and splines. Each form of sunk key also counts: rectangular, square, parallel, taper, feather, Woodruff and gib-head.
rubric:
  - any: 4
    of:
      - {point: sunk key, terms: sunk}
      - {point: rectangular key, terms: rectangular}
      - {point: square key, terms: square}
      - {point: parallel key, terms: parallel}
      - {point: taper key, terms: taper | tapered}
      - {point: saddle key (flat), terms: saddle | flat}
      - {point: hollow saddle key, terms: hollow}
      - {point: tangent key, terms: tangent | tangential | Kennedy}
      - {point: round key, terms: round | pin key | circular}
      - {point: splines, terms: spline | splined}
      - {point: feather key, terms: feather}
      - {point: Woodruff key, terms: Woodruff | wood ruff}
      - {point: gib-head key, terms: gib | gibhead}
scheme: 0.5x4
