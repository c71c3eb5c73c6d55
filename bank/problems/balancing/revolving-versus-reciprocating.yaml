title: Why a reciprocating mass is only partly balanced
outcome: CO5
level: understand
question: Why can a single revolving mass not balance a reciprocating mass completely?
answer: >
  The force of a reciprocating mass has a fixed line, the line of stroke, but a changing magnitude. The force of a
  revolving mass has a constant magnitude but a changing direction. So a revolving mass that cancels the primary force
  along the stroke brings in an equally large unbalanced force perpendicular to the stroke.
rubric:
  - {point: 'Reciprocating: fixed line, changing size', marks: 0.5, terms: [reciprocating, line | direction]}
  - {point: 'Revolving: fixed size, changing direction', marks: 0.5, terms: [revolving | rotating, direction]}
  - point: A new force appears across the stroke
    marks: 1
    terms: perpendicular | right angle | across | vertical | normal
scheme: Exp 2
