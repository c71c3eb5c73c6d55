title: Pickering governor, speed of a turntable
outcome: CO4
level: apply
given:
  m: {label: mass on each spring, from: 15, to: 30, step: 1, unit: g}
  width: {label: width of a spring, symbol: b, aliases: [w], from: 4, to: 7, step: 0.5, unit: mm}
  thickness: {label: thickness of a spring, symbol: t, values: [0.1, 0.12, 0.125, 0.14, 0.15], unit: mm}
  L: {label: length of a spring, aliases: [l], from: 40, to: 55, step: 1, unit: mm}
  modulus: {label: modulus of elasticity, symbol: E, values: [200, 205, 210], unit: GPa}
  r0: {label: radius of the masses at rest, aliases: [a], from: 8, to: 12, step: 1, unit: mm}
  lift: {label: lift of the sleeve, symbol: h, aliases: [lambda], from: 0.4, to: 1, step: 0.1, unit: mm}
  gear_ratio: {label: governor speed over turntable speed, symbol: G, aliases: [n], from: 8, to: 12, step: 0.5}
require: [delta <= 0.1*L, 33 rpm <= N_table <= 90 rpm]
question: >
  The Pickering governor of a gramophone turns {{ gear_ratio }} times as fast as the turntable. Each leaf spring is
  {{ width }} wide, {{ thickness }} thick and {{ L }} long between its fixed ends, with $E$ = {{ modulus }}. At its
  middle it carries a mass of {{ m }}, whose centre is {{ r0 }} from the axis at rest. Find the speed of the turntable
  when the sleeve has lifted by {{ lift }}. Each spring bends like a centrally loaded fixed beam;
  take the lift as $2.4\,\delta^2/L$, where $\delta$ is the central deflection and $L$ the length. Neglect gravity,
  friction and the mass of the springs.
figure:
  template: pickering-governor
  labels: {length: '$L$ = {{ L }}'}
steps:
  second_moment:
    label: Second moment of area of a spring
    symbol: I
    formula: width*thickness**3/12
    unit: mm**4
    hint: A leaf bends across its thickness.
    mistakes: [{formula: thickness*width**3/12, say: You cubed the width. A leaf bends across its thickness.}]
  delta: {label: Central deflection, formula: sqrt(lift*L/2.4), unit: mm}
  F:
    label: Centrifugal force for this deflection
    aliases: [Fc, W]
    formula: 192*modulus*second_moment*delta/L**3
    unit: N
    explain: A built-in beam with a central load deflects by $\delta = F L^3/(192 E I)$.
    hint: Use the deflection of a beam that is fixed, not simply supported, at both ends.
    mistakes:
      - formula: 48*modulus*second_moment*delta/L**3
        say: You used 48, which is for a simply supported beam. With built-in ends it is 192.
  N_governor:
    label: Speed of the governor
    symbol: N_g
    aliases: [N]
    formula: 60/(2*pi)*sqrt(F/(m*(r0 + delta)))
    unit: rpm
    explain: The mass revolves at a radius $r_0 + \delta$, so $F = m\,(r_0 + \delta)\,\omega^2$.
    mistakes: [{formula: 60/(2*pi)*sqrt(F/(m*r0)), say: You left the deflection out of the radius.}]
  N_table: {label: Speed of the turntable, symbol: N_t, formula: N_governor/gear_ratio, unit: rpm, ask: true}
scheme: Data 1 + Equ 2 + Ans 4
examples:
  - given: {m: 25, width: 6, thickness: 0.12, L: 48, modulus: 200, r0: 8, lift: 0.6, gear_ratio: 10}
    steps: {second_moment: 0.000864, delta: 3.4641, F: 1.03923, N_governor: 575.026, N_table: 57.5026}
