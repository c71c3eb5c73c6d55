title: Module, pressure angle and addendum
outcome: CO3
level: understand
question: Explain the terms module, pressure angle and addendum, as used for spur gears.
answer: |
  - The **module** is the pitch circle diameter in millimetres divided by the number of teeth: $m = d/T$. It sets the
    size of the teeth, so two gears can mesh only if they have the same module.
  - The **pressure angle** $\phi$ is the angle between the common normal to two teeth at their point of contact and the
    common tangent to the pitch circles. The force between the teeth acts along this normal. The usual value is 20°;
    older gears have 14.5°.
  - The **addendum** is the radial height of a tooth above the pitch circle. In a standard tooth it is one module.
figure: {template: pressure-angle, show: key}
rubric:
  - {point: 'Module: pitch diameter over teeth', marks: 1.5, terms: [module, diameter | PCD | d/T, teeth | d/T]}
  - point: 'Pressure angle: between the common normal and the common tangent'
    marks: 2
    terms: [normal | line of action | pressure line, tangent]
  - {point: 'Addendum: height above the pitch circle', marks: 1.5, terms: [addendum, pitch circle, above | top | tip]}
scheme: Exp 5
