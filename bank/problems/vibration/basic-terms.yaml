title: Basic terms of vibration
outcome: CO5
level: remember
question: 'Define these terms as they are used in vibration: periodic motion, cycle, time period, frequency, amplitude.'
answer: |
  - **Periodic motion** is motion that repeats itself at equal intervals of time.
  - A **cycle** is the motion completed in one period.
  - The **time period** $t_p$ is the time taken for one cycle.
  - The **frequency** is the number of cycles per second, in hertz (Hz). It is the reciprocal of the period,
    $f = 1/t_p$.
  - The **amplitude** is the greatest displacement from the equilibrium position.
figure: {template: vibration-wave, show: key}
rubric:
  - point: Periodic motion repeats at equal intervals
    marks: 1
    terms: [repeat | repeated | repetition, equal | regular | same | fixed]
  - {point: A cycle is the motion in one period, marks: 1, terms: [cycle, completed | complete | one period | full]}
  - {point: The period is the time for one cycle, marks: 1,
     terms: [period, time taken | time for | interval | time required]}
  - point: Frequency is cycles per second
    marks: 1
    terms: [frequency, per second | one second | unit time | hertz | Hz | reciprocal]
  - point: Amplitude is the greatest displacement
    marks: 1
    terms: [greatest | maximum | max | largest | peak, displacement | distance]
scheme: 1x5
