title: Watt governor, working and limitations
outcome: CO4
level: understand
question: Describe the Watt governor and its forms, and explain how it works. Give two of its limitations.
answer: |
  The Watt governor is a conical pendulum: two balls hang on arms from a revolving spindle, and are linked to a sleeve
  of negligible mass. The arms may be **pivoted on the axis**, **open** or **crossed**.

  When the speed rises, the balls swing outwards and upwards, and lift the sleeve, which reduces the supply of working
  fluid. A fall of speed does the reverse. Whatever the mass of the balls, the height is

  $$h = \frac{g}{\omega^2} \approx \frac{895}{N^2}\ \text{m}, \quad \text{with } N \text{ in rpm}$$

  Its limitations are these:

  - At high speed the height hardly changes. A rise from 60 to 70 rpm alters it by 66 mm, but one from 200 to 210 rpm
    by only 2 mm, too little to work the valve. So it suits only low speeds, about 60 to 80 rpm.
  - Its effort is small, so friction at the sleeve easily upsets it.

  Loading the sleeve with a weight or a spring cures both faults.
figure: {template: watt-governor-forms, show: key}
rubric:
  - {point: Two balls on arms and linked to a light sleeve, marks: 1, terms: [ball, arm | link | pendulum, sleeve]}
  - {point: 'Three forms: pivoted on the axis, open and crossed', marks: 0.5, terms: [open | offset, crossed | cross]}
  - point: A rise of speed lifts the balls and sleeve, and cuts the supply
    marks: 1
    terms: [speed, outward | outwards | lift | fly out | move out, supply | throttle | valve | fuel]
  - {point: '$h = g/\omega^2$, whatever the ball mass', marks: 1, terms: [895 | g/ω | g/w | g/omega | inversely]}
  - point: Too little movement at high speed, so it suits only low speeds
    marks: 1
    terms: [high speed | higher speed | low speed | slow speed | 60 to 80]
  - {point: Small effort, marks: 0.5, terms: [effort | power | friction]}
scheme: Exp 3.5 + Limits 1.5
