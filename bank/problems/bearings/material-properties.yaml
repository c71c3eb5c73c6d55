title: Properties of a bearing material
outcome: CO2
level: remember
question: List any four properties wanted in the material of a sliding-contact bearing.
answer: >
  Any four of: compressive strength; fatigue strength; conformability; embeddability; bondability; resistance to
  corrosion; high thermal conductivity; low thermal expansion; a low coefficient of friction; and resistance to wear.
rubric:
  - any: 4
    of:
      - {point: compressive strength, terms: compressive | compression | crushing}
      - {point: fatigue strength, terms: fatigue | endurance}
      - {point: conformability, terms: conformability | conformable | conform}
      - {point: embeddability, terms: embeddability | embedability | embed}
      - {point: bondability, terms: bondability | bonding | bond}
      - {point: resistance to corrosion, terms: corrosion | corrosive | rust}
      - {point: high thermal conductivity, terms: conductivity | conduct heat | heat dissipation | dissipate heat}
      - {point: low thermal expansion, terms: expansion}
      - {point: low friction, terms: friction | antifriction}
      - {point: resistance to wear, terms: wear | scoring | seizure}
scheme: 0.5x4
