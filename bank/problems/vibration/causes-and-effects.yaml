title: Causes and effects of vibration
outcome: CO5
level: remember
question: State any three causes of vibration in machines. Give any three of its harmful effects, and one use.
answer: |
  **Causes** (any three): unbalanced rotating or reciprocating parts; dry friction between mating surfaces, which gives
  self-excited vibration; external forces, whether periodic, random or by impact, such as wind and earthquakes;
  elasticity of the parts; misalignment; and loose or worn parts.

  **Harmful effects** (any three): high stress; noise; loosened parts; rapid wear; malfunction; partial or total
  failure; and discomfort to people.

  **Uses** (any one): musical instruments; vibrating screens and shakers; testing machines; and the relief of stress.
rubric:
  - point: Causes
    part: Causes
    any: 3
    of:
      - {point: unbalance, terms: unbalanced | unbalance | imbalance | out of balance}
      - {point: dry friction, terms: friction | rubbing}
      - {point: external forces, terms: external | impact | wind | earthquake | shock}
      - {point: elasticity, terms: elasticity | elastic | flexibility}
      - {point: misalignment, terms: misalignment | misaligned | bent shaft}
      - {point: loose or worn parts, terms: loose | looseness | worn}
  - point: Harmful effects
    part: Effects
    any: 3
    of:
      - {point: high stress, terms: high stress | excessive stress | stresses | overstress}
      - {point: noise, terms: noise | noisy}
      - {point: loosened parts, terms: loosened | loosen | loosening | loose}
      - {point: wear, terms: wear}
      - {point: malfunction, terms: malfunction | inaccuracy | inaccurate | poor finish}
      - {point: failure, terms: failure | fail | fatigue | break | crack | damage}
      - {point: discomfort, terms: discomfort | uncomfortable}
  - point: Uses
    part: Use
    any: 1
    of:
      - {point: musical instruments, terms: musical | music | guitar}
      - {point: screens and shakers, terms: screen | shaker | sieve | conveyor | compactor | concrete | vibrator}
      - {point: testing machines, terms: testing}
      - {point: relief of stress, terms: relief | relieving}
scheme: Causes 3 + Effects 1.5 + Use 0.5
