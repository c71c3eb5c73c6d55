title: Properties of a bearing material
outcome: CO2
level: remember
question: List any four properties wanted in the material of a sliding-contact bearing.
answer: >
  Any four of: compressive strength; fatigue strength; conformability; embeddability; bondability; resistance to
  corrosion; high thermal conductivity; low thermal expansion; a low coefficient of friction; resistance to wear; and
  low cost.
rubric:
  - any: 4
    of:
      - {point: compressive strength, terms: compressive | compression | crushing | load capacity | load carrying}
      - {point: fatigue strength, terms: fatigue | endurance}
      - {point: conformability, terms: conformability | conformable | conform}
      - {point: embeddability, terms: embeddability | embedability | embed}
      - {point: bondability, terms: bondability | bonding | bond}
      - {point: resistance to corrosion, terms: [corrosion | corrosive | corrode | rust,
                                                 resistance | resistant | resist | not | non | no | anti | free]}
      - {point: high thermal conductivity, terms: conductivity | conduct heat | heat dissipation | dissipate heat}
      - {point: low thermal expansion, terms: low expansion | less expansion | small expansion | not expand}
      - {point: low friction, terms: low friction | less friction | small friction | antifriction}
      - point: resistance to wear
        terms: wear resistance | wear resistant | resist wear | low wear | less wear | scoring | seizure
      - {point: low cost, terms: low cost | less cost | cheap | economical | inexpensive}
scheme: 0.5x4
