title: Source of pressure in a hydrodynamic bearing
outcome: CO2
level: understand
question: In a hydrodynamic journal bearing, the oil pressure that carries the load is produced by
options:
  - the journal dragging oil into a narrowing gap
  - an outside pump that lifts the journal
  - the expansion of the oil as it warms
  - the weight of oil in the reservoir
answer: the journal dragging oil into a narrowing gap
explain: >
  The turning journal runs slightly off centre, and draws oil into the wedge-shaped clearance. A bearing whose load is
  carried by pressure from a pump is hydrostatic.
scheme: Ans 2
