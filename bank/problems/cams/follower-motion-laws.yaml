title: Motions given to a follower
outcome: CO4
level: remember
question: Name any four kinds of motion with which a cam may move its follower through a stroke.
answer: >
  Any four of: uniform velocity; modified uniform velocity; simple harmonic motion; uniform acceleration and
  retardation; cycloidal motion; and polynomial motion.
rubric:
  - any: 4
    of:
      - {point: uniform velocity, terms: uniform velocity | constant velocity | uniform speed | constant speed}
      - {point: modified uniform velocity, terms: modified}
      - {point: simple harmonic motion, terms: harmonic | SHM}
      - point: uniform acceleration and retardation
        terms: uniform acceleration | constant acceleration | parabolic | UARM
      - {point: cycloidal motion, terms: cycloidal | cycloid}
      - {point: polynomial motion, terms: polynomial}
scheme: 0.5x4
