title: Effects of partial balancing in a locomotive
outcome: CO5
level: remember
question: >
  Name the three effects of partly balancing the reciprocating parts of a two-cylinder locomotive. Which of them grows
  when a larger fraction is balanced?
answer: |
  1. **Variation of tractive effort**, from the sum of the unbalanced forces along the stroke.
  2. **Swaying couple**, from the moment of those forces about the centre line.
  3. **Hammer blow**, from the vertical force of the balance masses.

  Balancing a larger fraction increases the hammer blow and lessens the other two.
rubric:
  - {point: Variation of tractive effort, terms: tractive | traction}
  - {point: Swaying couple, terms: swaying | sway}
  - {point: Hammer blow, terms: hammer}
  - {point: The hammer blow grows, terms: [hammer, increase | grow | more | greater | rise]}
scheme: 0.5x4
