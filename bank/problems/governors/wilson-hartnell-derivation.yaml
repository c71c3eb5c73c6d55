title: Wilson-Hartnell governor, relation between its springs
outcome: CO4
level: understand
question: >
  Sketch a Wilson-Hartnell governor and explain the purpose of its auxiliary spring. Derive the relation between the
  stiffnesses of the main and auxiliary springs, neglecting friction, obliquity and the weight of the balls. Can
  the two stiffnesses be chosen independently?
answer: |
  Two **main springs** in tension join the balls directly. They turn with the governor and cannot be adjusted while it
  runs. A stationary **auxiliary spring** holds the sleeve down through a lever, and is adjusted to set the speed.

  Let $a$ and $b$ be the ball and sleeve arms, and $x$ and $y$ the arms of the auxiliary lever to the sleeve and to
  the spring. Let $F = m r \omega^2$, $P$ be the pull of the main springs on a ball, $Q$ the force in the auxiliary
  spring and $M$ the mass of the sleeve. Moments about the fulcrum of a bell-crank lever give

  $$(F - P)\,a = \left(Mg + Q\,\frac{y}{x}\right)\frac{b}{2}$$

  As the radius grows from $r_1$ to $r_2$, each main spring, of stiffness $s_m$, stretches by twice the change of
  radius. The auxiliary spring, of stiffness $s_a$, stretches by $y/x$ times the lift of the sleeve. So

  $$P_2 - P_1 = 4 s_m (r_2 - r_1), \qquad Q_2 - Q_1 = s_a (r_2 - r_1)\,\frac{b}{a}\,\frac{y}{x}$$

  Subtracting the moment equations for the two positions,

  $$(F_2 - F_1) - (P_2 - P_1) = \frac{Q_2 - Q_1}{2}\,\frac{b}{a}\,\frac{y}{x}$$

  Substituting, and dividing by $r_2 - r_1$,

  $$\frac{F_2 - F_1}{r_2 - r_1} = 4 s_m + \frac{s_a}{2}\left(\frac{b}{a}\,\frac{y}{x}\right)^2$$

  For given speeds and radii, the two are not independent: choosing one stiffness fixes the other.
figure: {template: wilson-hartnell-governor, show: key}
rubric:
  - {point: 'Sketch with main springs, levers, sleeve and auxiliary spring', part: Fig}
  - {point: Two main springs join the balls directly, part: Exp, terms: [main spring | main springs, ball]}
  - point: The auxiliary spring holds the sleeve down and sets the speed
    part: Exp
    terms: [auxiliary, adjust | adjusted | adjustable | set | vary | change the speed]
  - {point: 'Moments: $(F - P)\,a = (Mg + Q y/x)\,b/2$', part: Derivation, marks: 1.5, terms: moment | moments}
  - {point: The pull of the main springs rises by $4 s_m (r_2 - r_1)$, part: Derivation, marks: 1, terms: twice | 4}
  - point: The auxiliary spring stretches by $(r_2 - r_1)(b/a)(y/x)$
    part: Derivation
    marks: 1
    terms: [auxiliary, stretch | stretches | extension | extends | elongation]
  - point: The relation between $s_m$ and $s_a$
    part: Derivation
    marks: 1
    terms: subtract | subtracting | substitute | substituting
  - {point: One stiffness fixes the other, part: Derivation, marks: 0.5, terms: other | not independent | depends}
scheme: Fig 3 + Exp 2 + Derivation 5
