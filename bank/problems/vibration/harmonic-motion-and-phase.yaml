title: Simple harmonic motion and phase difference
outcome: CO5
level: remember
question: Define simple harmonic motion, and the phase difference between two such motions.
answer: >
  In **simple harmonic motion** the acceleration is proportional to the displacement, and always points to the mean
  position. If a point goes steadily round a circle, its projection on a diameter moves in this way. The **phase
  difference** between two such motions of equal frequency is the angle between their rotating vectors, by which one
  leads the other.
rubric:
  - point: Acceleration towards the mean position, proportional to the displacement
    marks: 1
    terms: [acceleration | restoring force | projection, proportional | diameter]
  - point: 'Phase difference: the angle by which one motion leads the other'
    marks: 1
    terms: [angle | angular, vector | lead | lag | ahead | behind]
scheme: 1x2
