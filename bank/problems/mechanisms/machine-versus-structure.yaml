title: Machine and structure
outcome: CO1
level: understand
question: Define a machine. Give three differences between a machine and a structure, and an example of each.
answer: |
  A **machine** takes in energy and does useful work with it, by means of resistant links that move in a definite way
  relative to one another.

  | | Machine | Structure |
  | --- | --- | --- |
  | Motion | Its parts move relative to one another. | Its members have no relative motion. |
  | Energy | It converts energy into useful work. | It converts no energy and does no work. |
  | Members | Its links transmit force and motion. | Its members carry force only. |
  | Examples | Lathe, shaper, engine | Roof truss, bridge, machine frame |
rubric:
  - {point: Machine defined, marks: 1, terms: [energy | power, work]}
  - {point: Only a machine's parts move relative to one another, marks: 1, terms: [relative, move | motion]}
  - {point: A structure converts no energy, marks: 1, terms: [structure, energy | work]}
  - {point: A structure's members carry force only, marks: 1, terms: [force | load, only | alone]}
  - point: An example of each
    marks: 1
    terms: [lathe | shaper | engine | pump | press | drill | jack, truss | bridge | frame | tower | building | roof]
scheme: Def 1 + Differences 3 + Examples 1
