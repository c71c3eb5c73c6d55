title: Rolling bearings compared with sliding bearings
outcome: CO2
level: understand
question: >
  Give any four advantages and any two disadvantages of rolling-contact bearings, compared with sliding-contact
  bearings.
answer: |
  **Advantages** (any four). They have low starting friction; need little lubricant; need little maintenance; are short
  along the shaft; hold the shaft in accurate alignment; can carry radial and thrust loads together; and come in
  standard sizes that are easy to replace.

  **Disadvantages** (any two). They are noisy at high speed; have a higher first cost; stand shock poorly; have a life
  limited by fatigue; and are easily harmed by dirt.
rubric:
  - point: Advantages
    part: Merits
    any: 4
    of:
      - {point: low starting friction, terms: [friction | starting torque, low | less | lower | small]}
      - {point: little lubricant, terms: lubricant | lubrication | oil | grease}
      - {point: little maintenance, terms: maintenance | upkeep}
      - {point: short along the shaft, terms: short | compact | less space | axial space | small size}
      - {point: accurate alignment, terms: alignment | accuracy | accurate}
      - {point: radial and thrust loads together, terms: [radial, thrust | axial]}
      - {point: easy to replace, terms: replace | replacement | interchangeable | standard | mount}
  - point: Disadvantages
    part: Demerits
    any: 2
    of:
      - {point: noisy at high speed, terms: noisy | noise}
      - {point: higher first cost, terms: first cost | initial cost | high cost | costly | expensive}
      - {point: poor under shock, terms: shock | impact}
      - {point: life limited by fatigue, terms: fatigue | limited life | finite life}
      - {point: harmed by dirt, terms: dirt | dust | contamination}
scheme: Merits 4 + Demerits 2
