title: Causes of vibration and their remedies
outcome: CO5
level: understand
question: Explain what causes a machine to vibrate, from within and from outside. Describe any three remedies.
answer: |
  **Causes within the machine** are the unbalance of moving parts, dry friction between mating surfaces, and the
  elasticity of the parts. **Causes outside it** are periodic, random or impact loads, wind and earthquakes.

  **Remedies** (any three):

  - Remove the cause, for example by balancing the moving parts.
  - Mount the machine on isolators, such as springs or rubber pads, so that less force passes to or from the floor.
  - Fit shock absorbers, which turn the energy of vibration into heat.
  - Fit a dynamic vibration absorber: a small mass on a spring, tuned to the troublesome frequency.
  - Put up screens, where noise is the only trouble.
rubric:
  - point: 'Within: unbalance, dry friction, elasticity'
    part: Causes
    terms: unbalance | unbalanced | imbalance | friction | elasticity | misalignment
  - {point: 'Outside: applied loads, wind, earthquakes', part: Causes, terms: external | impact | wind | earthquake}
  - point: Remedies
    part: Remedies
    any: 3
    of:
      - {point: 'remove the cause, as by balancing', terms: balancing | remove the cause | removing the cause}
      - {point: isolators, terms: isolator | isolation | isolate | rubber pad | mounting}
      - {point: shock absorbers, terms: shock absorber | damper | damping | dashpot}
      - {point: dynamic absorber, terms: dynamic absorber | vibration absorber | tuned}
      - {point: screens against noise, terms: screen | enclosure | barrier}
scheme: Causes 2 + Remedies 3
