title: Higher and lower pairs compared
outcome: CO1
level: understand
question: >
  Compare lower and higher pairs in their contact, their relative motion and their contact stress, and give an
  example of a higher pair. Describe any four kinds of lower pair.
answer: |
  | | Lower pair | Higher pair |
  | --- | --- | --- |
  | Contact | Over a surface | Along a line or at a point |
  | Motion | Sliding or turning | Rolling, usually with some sliding |
  | Contact stress | Low, as the load is spread | High, as the load is concentrated |

  Gear teeth, a cam with its follower, and a ball on its race are higher pairs. The lower pairs are:

  - the **sliding** pair, which moves along a line (crosshead and guide);
  - the **turning** pair, which rotates about one axis (pin joint);
  - the **screw** pair, which advances in step with its rotation (lead screw and nut);
  - the **cylindrical** pair, which turns and slides independently (round bar in a hole);
  - the **spherical** pair, which swivels about a point (ball joint);
  - the **flat** pair, which slides and turns in a plane (block on a table).
rubric:
  - {point: Surface contact against line or point contact, marks: 1, terms: [surface | area, line | point]}
  - {point: Sliding or turning against rolling, marks: 0.5, terms: [sliding | slide | turning, rolling | roll]}
  - {point: Low contact stress against high, marks: 0.5, terms: stress | pressure | wear}
  - {point: An example of a higher pair, marks: 1, terms: gear | cam | ball bearing | roller bearing | wheel | belt}
  - point: Kinds of lower pair
    marks: 2
    any: 4
    of:
      - {point: sliding, terms: sliding pair | prismatic | crosshead | piston}
      - {point: turning, terms: turning pair | revolute | pin joint | hinge | shaft}
      - {point: screw, terms: screw | helical}
      - cylindrical
      - {point: spherical, terms: spherical | globular | socket | ball joint}
      - {point: flat, terms: flat | planar}
scheme: Differences 3 + Kinds 2
