title: Types of key
outcome: CO1
level: remember
question: Name any four types of key used to fix a hub to a shaft.
answer: >
  Any four of: sunk key, saddle key, tangent key, round key and splines. The particular forms of sunk key also count:
  the feather key, the Woodruff key and the gib-head key.
rubric:
  - any: 4
    of:
      - {point: sunk key, terms: sunk | rectangular | square | parallel}
      - {point: saddle key, terms: saddle}
      - {point: tangent key, terms: tangent | tangential | Kennedy}
      - {point: round key, terms: round | pin key | circular}
      - {point: splines, terms: spline | splined}
      - {point: feather key, terms: feather}
      - {point: Woodruff key, terms: Woodruff | wood ruff}
      - {point: gib-head key, terms: gib | gibhead}
scheme: 0.5x4
