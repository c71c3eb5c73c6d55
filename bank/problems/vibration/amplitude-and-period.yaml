title: Amplitude and time period
outcome: CO5
level: remember
question: Define the amplitude and the time period of a vibration.
answer: >
  The **amplitude** is the greatest displacement of the body from its equilibrium position. The **time period** is the
  time taken for one complete cycle, after which the motion repeats.
figure: {template: vibration-wave, show: key}
rubric:
  - point: 'Amplitude: the greatest displacement from equilibrium'
    marks: 1
    terms: [greatest | maximum | max | largest | peak, displacement | distance]
  - {point: 'Period: the time for one cycle', marks: 1, terms: [time, cycle | oscillation | repeat]}
scheme: 1x2
