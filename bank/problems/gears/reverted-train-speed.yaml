title: Teeth and speed of a reverted gear train
outcome: CO3
level: apply
given:
  N1: {label: input speed, aliases: [N_in], values: [600, 720, 900, 960, 1000, 1200, 1440, 1500], unit: rpm}
  T1: {label: teeth on gear 1, aliases: [Z1], from: 18, to: 32, step: 2}
  T2: {label: teeth on gear 2, aliases: [Z2], from: 2*T1, to: 3.6*T1, step: 2}
  T3: {label: teeth on gear 3, aliases: [Z3], from: 18, to: 32, step: 1}
  m12: {label: module of gears 1 and 2, symbol: m_1, aliases: [m_2, m_A], unit: mm}
  m34: {label: module of gears 3 and 4, symbol: m_3, aliases: [m_2, m_4, m_C], unit: mm}
table:
  - {m12: 2, m34: 2.5}
  - {m12: 2, m34: 3}
  - {m12: 2.5, m34: 3}
  - {m12: 3, m34: 2.5}
  - {m12: 3, m34: 4}
  - {m12: 4, m34: 5}
  - {m12: 5, m34: 4}
  - {m12: 5, m34: 6}
require: [is_whole(T4), 1.5*T3 <= T4 <= 4*T3, T4 != T2]
question: >
  In the reverted train of spur gears shown, the input and output shafts are in line. Gear 1 has {{ T1 }} teeth and
  runs at {{ N1 }}. It drives gear 2, of {{ T2 }} teeth, on the layshaft. Gear 3, of {{ T3 }} teeth, is keyed to the
  same layshaft and drives gear 4. The module is {{ m12 }} for gears 1 and 2, and {{ m34 }} for gears 3 and 4. Find
  the number of teeth on gear 4, the output speed and the train value (output speed over input speed).
figure:
  template: reverted-gear-train
  with: {diameter1: m12*T1, diameter2: m12*T2, diameter3: m34*T3}
  labels: {gear1: '{{ T1 }} teeth', gear2: '{{ T2 }} teeth', gear3: '{{ T3 }} teeth'}
steps:
  C:
    label: Centre distance
    aliases: [x, a]
    formula: m12*(T1 + T2)/2
    unit: mm
    explain: It is the sum of two pitch radii, and a pitch radius is $mT/2$.
    mistakes: [{formula: m12*(T1 + T2), say: You added the pitch diameters. The centre distance is half their sum.}]
  T4:
    label: Teeth on gear 4
    aliases: [Z4]
    formula: 2*C/m34 - T3
    exact: true
    ask: true
    explain: The second pair spans the same distance, so $C = m_3(T_3 + T_4)/2$.
    hint: What must the two pairs share if the input and output shafts are in line?
    mistakes:
      - formula: T1 + T2 - T3
        say: 'The sums of teeth are equal only if the modules are, and here they differ.'
  N4: {label: Output speed, aliases: [N_out], formula: N1*T1*T3/(T2*T4), unit: rpm, ask: true, share: 1}
  train_value:
    label: Train value
    symbol: e
    aliases: [TV, N4/N1]
    formula: N4/N1
    explain: It is also the product of the drivers' teeth over the product of the followers' teeth.
    ask: true
    share: 1
    mistakes: [{formula: T2*T4/(T1*T3), say: You inverted it. The teeth of the drivers go on top.}]
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - given: {N1: 1440, T1: 24, T2: 76, T3: 30, m12: 3, m34: 2.5}
    steps: {C: 150.0, T4: 90.0, train_value: 0.105263, N4: 151.579}
