title: Why machines are balanced
outcome: CO5
level: understand
question: >
  What is meant by balancing? Explain why high-speed machines need it, giving three effects of unbalance. How is
  unbalance corrected? Name two parts that are balanced.
answer: |
  **Balancing** is designing or altering a machine so that the unbalanced inertia forces and couples of its moving
  parts are removed, or kept small.

  If the centre of mass of a rotor of mass $m$ is a distance $r$ from the axis, the shaft carries a centrifugal force
  $m r \omega^2$ that turns with it. This force grows with the square of the speed: doubling the speed makes it four
  times as large. It raises the loads on the bearings and the stresses in the shaft, and it causes vibration, noise,
  wear, discomfort and faulty running.

  Unbalance is corrected by adding or removing mass, for rotating and for reciprocating parts alike. Turbine rotors,
  crankshafts, compressors and the impellers of centrifugal pumps all need it.
rubric:
  - point: Balancing removes or reduces unbalanced forces and couples
    marks: 1
    terms: [remove | eliminate | reduce | cancel | minimise | neutralise, force | forces | unbalance]
  - {point: The centrifugal force grows with the square of the speed, marks: 1, terms: [centrifugal | inertia, speed]}
  - point: Effects of unbalance
    marks: 1.5
    any: 3
    of:
      - {point: higher bearing loads, terms: bearing}
      - {point: higher stresses, terms: stress | fatigue | bending | failure}
      - {point: vibration, terms: vibration | vibrate | shaking}
      - {point: noise or discomfort, terms: noise | sound | discomfort}
      - {point: wear, terms: wear | life}
  - {point: Corrected by adding or removing mass, marks: 0.5, terms: [adding | add | removing | attach, mass | weight]}
  - point: Examples
    marks: 1
    any: 2
    of:
      - {point: turbine or motor rotor, terms: turbine | armature | motor | generator}
      - crankshaft
      - compressor
      - {point: pump or fan impeller, terms: pump | impeller | fan | blower | propeller}
      - {point: wheel, terms: wheel | flywheel | pulley}
scheme: Def 1 + Exp 3 + Examples 1
