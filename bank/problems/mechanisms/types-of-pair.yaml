title: Classification of kinematic pairs
outcome: CO1
level: understand
question: Classify kinematic pairs by relative motion, by type of contact and by type of closure. Give examples.
answer: |
  **By relative motion**

  - Sliding pair: one link slides along the other (piston and cylinder).
  - Turning pair: one link turns about an axis fixed in the other (shaft and bearing).
  - Rolling pair: one link rolls on the other (ball and race of a ball bearing).
  - Screw pair: one link advances as it turns on a thread (bolt and nut).
  - Spherical pair: one link swivels about a point in the other (ball and socket).

  **By contact.** A lower pair has surface contact (shaft and bearing). A higher pair has line or point contact
  (gear teeth).

  **By closure.** A self-closed pair is held together by its shape (a pin joint). A force-closed pair is held
  together by a spring or a weight (cam and follower).
figure: {template: kinematic-pairs, show: key}
rubric:
  - point: By relative motion
    marks: 2.5
    any: 5
    of:
      - {point: sliding, terms: sliding | prismatic}
      - {point: turning, terms: turning | revolute}
      - rolling
      - {point: screw, terms: screw | helical}
      - {point: spherical, terms: spherical | globular | ball and socket}
  - {point: 'By contact: lower and higher', marks: 1.5, terms: [lower, higher, surface | area, line | point]}
  - point: 'By closure: self-closed and force-closed'
    marks: 1
    terms: [self-closed | self closed | form closed | closed pair, force-closed | force closed | unclosed | open pair]
scheme: Exp 5
