title: Speed of a compound gear train
outcome: CO3
level: apply
given:
  N1: {label: input speed, aliases: [N_in], values: [720, 900, 960, 1000, 1200, 1440, 1500, 1800], unit: rpm}
  input_sense: {label: sense of gear 1, choice: [clockwise, anticlockwise]}
  T1: {label: teeth on gear 1, aliases: [Z1], from: 18, to: 30, step: 2}
  T2: {label: teeth on gear 2, aliases: [Z2], from: 1.6*T1, to: 3.2*T1, step: 5}
  T3: {label: teeth on gear 3, aliases: [Z3], from: 20, to: 32, step: 2}
  T4: {label: teeth on gear 4, aliases: [Z4], from: 1.6*T3, to: 3.2*T3, step: 4}
  T5: {label: teeth on gear 5, aliases: [Z5], from: 20, to: 32, step: 1}
  T6: {label: teeth on gear 6, aliases: [Z6], from: 1.6*T5, to: 3.2*T5, step: 5}
require: [T3 < T2 < T3 + T4 - 12, T5 < T4 < T5 + T6 - 12]
question: >
  A motor turns gear 1 of the compound train shown at {{ N1 }}, {{ input_sense }}. Gear 1 drives gear 2, gear 3 drives
  gear 4, and gear 5 drives gear 6. Gears 2 and 3 are keyed to one shaft, and gears 4 and 5 to another. All are
  external spur gears, and gears 1 to 6 have {{ T1 }}, {{ T2 }}, {{ T3 }}, {{ T4 }}, {{ T5 }} and {{ T6 }} teeth
  respectively. Find the speed of gear 6, the train value (output speed over input speed, without sign), and the
  sense in which gear 6 turns, seen from the same side as gear 1.
figure:
  template: compound-gear-train
  with: {teeth1: T1, teeth2: T2, teeth3: T3, teeth4: T4, teeth5: T5, teeth6: T6}
  labels:
    {gear1: '{{ T1 }} teeth', gear2: '{{ T2 }} teeth', gear3: '{{ T3 }} teeth', gear4: '{{ T4 }} teeth',
     gear5: '{{ T5 }} teeth', gear6: '{{ T6 }} teeth'}
steps:
  N2:
    label: Speed of gears 2 and 3
    aliases: [N3]
    formula: N1*T1/T2
    unit: rpm
    explain: The speeds of two gears in mesh are inversely proportional to their teeth.
    hint: Two gears in mesh pass the same number of teeth in a minute.
    mistakes: [{formula: N1*T2/T1, say: You inverted the ratio. The larger gear turns more slowly.}]
  N4: {label: Speed of gears 4 and 5, aliases: [N5], formula: N2*T3/T4, unit: rpm}
  N6:
    label: Speed of gear 6
    aliases: [N_out]
    formula: N4*T5/T6
    unit: rpm
    ask: true
    mistakes: [{formula: N1*T1/T6, say: You treated the middle gears as idlers. In a compound train every gear counts.}]
  train_value:
    label: Train value
    symbol: e
    aliases: [TV, N6/N1]
    formula: N6/N1
    ask: true
    share: 1
    explain: It is also the product of the drivers' teeth over the product of the followers' teeth.
    mistakes: [{formula: T2*T4*T6/(T1*T3*T5), say: You swapped drivers and followers. That gives the speed ratio.}]
  output_sense:
    label: Sense of gear 6
    choice: [clockwise, anticlockwise]
    formula: "'anticlockwise' if input_sense == 'clockwise' else 'clockwise'"
    ask: true
    share: 1
    explain: Each external mesh reverses the sense, and there are three.
    hint: Count the meshes.
    mistakes:
      - formula: input_sense
        say: 'Gears on one shaft turn together, so only the three meshes reverse the sense.'
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - given: {N1: 1440, input_sense: clockwise, T1: 20, T2: 60, T3: 24, T4: 54, T5: 25, T6: 80}
    steps: {N2: 480.0, N4: 213.333, N6: 66.6667, train_value: 0.0462963, output_sense: anticlockwise}
