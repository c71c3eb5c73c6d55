title: Simple harmonic motion and phase difference
outcome: CO5
level: remember
question: Define simple harmonic motion, and the phase difference between two such motions.
answer: >
  In **simple harmonic motion** the acceleration is always directed towards the mean position, and is proportional to
  the distance from it. It is the projection, on a diameter, of uniform motion in a circle. The **phase difference**
  between two such motions of equal frequency is the angle between their rotating vectors, by which one leads the other.
rubric:
  - point: Acceleration towards the mean position, proportional to the displacement
    marks: 1
    terms: [acceleration | restoring force | projection, proportional | diameter]
  - point: 'Phase difference: the angle by which one motion leads the other'
    marks: 1
    terms: [angle | angular, vector | lead | lag | ahead | behind]
scheme: 1x2
