title: Advantages and disadvantages of gear drives
outcome: CO3
level: remember
question: Give three advantages and three disadvantages of a gear drive, compared with a belt drive.
answer: |
  **Advantages** (any three)

  - There is no slip, so the velocity ratio is exact and timing is kept.
  - The drive is compact, and suits short centre distances.
  - It has a high efficiency.
  - It is reliable, with a long life and little maintenance.
  - It can transmit large power, and run at high speed.
  - It puts a lighter load on the shafts and bearings.
  - It can join shafts that are neither parallel nor intersecting.

  **Disadvantages** (any three)

  - Gears are costly to make, needing special tools and machines.
  - They do not suit shafts that are far apart.
  - Errors in the teeth cause noise and vibration.
  - The shafts need accurate alignment.
  - The teeth need careful lubrication.
rubric:
  - point: Advantages
    part: Adv
    any: 3
    of:
      - point: no slip
        terms: no slip | without slip | not slip | positive drive | exact | constant velocity | constant speed
      - {point: compact, terms: compact | less space | small space | short centre | small centre | short distance}
      - {point: efficient, terms: efficiency | efficient}
      - {point: reliable, terms: reliable | reliability | long life | durable | little maintenance | low maintenance}
      - {point: large power or high speed, terms: large power | high power | more power | high torque | high speed}
      - {point: lighter load on shafts, terms: [lighter | less load | lower load | low load, shaft | shafts | bearing]}
      - {point: shafts at any angle, terms: neither parallel | non-parallel | non parallel | intersecting | any angle}
  - point: Disadvantages
    part: Dis
    any: 3
    of:
      - point: costly to make
        terms: costly | expensive | high cost | special tools | difficult to manufacture | hard to make
      - {point: not for distant shafts, terms: far apart | long distance | large distance | large centre | long centre}
      - {point: noise and vibration, terms: noise | noisy | vibration}
      - {point: need alignment, terms: alignment | aligned | misalignment}
      - {point: need lubrication, terms: lubrication | lubricant | lubricated | oiling}
scheme: Adv 3 + Dis 3
