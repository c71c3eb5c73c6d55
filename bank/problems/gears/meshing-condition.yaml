title: What meshing gears share
outcome: CO3
level: understand
question: Two standard involute spur gears can mesh correctly only if they have the same
options:
  - module and pressure angle
  - module and number of teeth
  - pitch diameter and pressure angle
  - base diameter and face width
answer: module and pressure angle
explain: The module sets the size of the teeth and the pressure angle their shape. The diameters and teeth may differ.
scheme: Ans 2
