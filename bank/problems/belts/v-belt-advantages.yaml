title: Advantages of a V-belt
outcome: CO3
level: remember
question: Give any two advantages of a V-belt drive over a flat belt drive.
answer: >
  Any two of: the wedging action in the groove gives more grip, so it carries more power; slip is negligible; it is
  compact, since the centre distance can be short; it allows a higher velocity ratio; it is endless, with no joint, and
  runs smoothly and quietly; several belts can run side by side; it has a long life; and it cannot easily come off its
  pulleys.
rubric:
  - any: 2
    of:
      - {point: more grip and power, terms: wedge | wedging | grip | more power | higher power | more friction}
      - {point: little slip, terms: [slip, less | negligible | no | little | low | reduced]}
      - {point: compact, terms: compact | short centre | short center | short distance | small distance | less space}
      - {point: higher velocity ratio, terms: velocity ratio | speed ratio | speed reduction}
      - {point: smooth and quiet, terms: endless | no joint | smooth | quiet | less noise | silent}
      - {point: several belts side by side, terms: several belts | multiple belts | many belts}
      - {point: stays on its pulleys, terms: come off | run off | stays in}
      - {point: long life, terms: long life | durable}
scheme: 1x2
