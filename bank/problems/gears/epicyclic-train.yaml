title: Epicyclic gear train
outcome: CO3
level: understand
question: With a sketch, explain how an epicyclic gear train works. Where is it used?
answer: |
  In an **epicyclic train** the axis of at least one gear moves. An arm carries the planet B round the central sun
  gear A, with which it meshes. An internal ring gear may enclose them and mesh with the planet too.

  With the arm held, the gears form an ordinary train. With the sun held and the arm turned, the planet spins on its
  own pin as it revolves round the sun. The train has two degrees of freedom, so two speeds must be set before the
  others are known; often one member is fixed. Relative to the arm the gears always act as an ordinary pair:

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
