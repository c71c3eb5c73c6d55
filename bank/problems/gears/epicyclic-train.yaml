title: Epicyclic gear train
outcome: CO3
level: understand
question: With a sketch, explain how an epicyclic gear train works. Where is it used?
answer: |
  In an **epicyclic train** the axis of at least one gear moves. An arm carries the planet B round the central sun
  gear A, with which it meshes. An internal ring gear may enclose them and mesh with the planet too.

  If the arm is held, no axis moves and the train is a simple one. If the sun is held instead, turning the arm rolls the
  planet round it, so that the planet also spins on its own pin. The motion is definite only when two speeds are given
  (two degrees of freedom); often one of them is zero. Relative to the arm the gears always act as an ordinary pair:

  $$\frac{N_B - N_{\mathrm{arm}}}{N_A - N_{\mathrm{arm}}} = -\frac{T_A}{T_B}$$

  It gives a large speed ratio in little space, and is used in differentials, automatic gearboxes and hoists.
figure: {template: epicyclic-gear-train, with: {sun: 36, planet: 26, ring: 1}, show: key}
rubric:
  - {point: 'Sketch with the sun, planet and arm labelled', part: Fig}
  - {point: An arm carries the planet round the sun, part: Exp, marks: 1, terms: [arm | carrier, planet | axis | axes]}
  - point: Working with the arm held, and with a gear held
    part: Exp
    marks: 1
    terms: [held | fixed | locked | stationary, revolves | rotates | spins | rolls]
  - point: Two speeds must be set, or the relation between the speeds
    part: Exp
    marks: 0.5
    terms: two degrees | two speeds | two inputs | relative
  - {point: A use, part: Exp, marks: 0.5, terms: differential | gearbox | gear box | hoist | lathe | watch | automatic}
scheme: Fig 2 + Exp 3
