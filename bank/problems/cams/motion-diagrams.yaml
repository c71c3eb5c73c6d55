title: Displacement, velocity and acceleration diagrams
outcome: CO4
level: understand
given:
  law: {label: motion of the follower, choice: [simple harmonic motion, uniform acceleration and retardation]}
question: >
  A follower rises, dwells and returns, making both strokes with {{ law }}{% if law != 'simple harmonic motion' %} of
  equal periods{% endif %}. Sketch its displacement, velocity and
  acceleration diagrams. Write expressions for the greatest velocity and acceleration in a stroke $S$ that takes a cam
  angle $\theta$ at an angular velocity $\omega$, and say where each occurs.
answer: |
  {% if law == 'simple harmonic motion' %}In each stroke the displacement is half a cosine wave, the velocity half a
  sine wave and the acceleration half a cosine wave. With $\theta$ in radians,

  $$v_{\max} = \frac{\pi\omega S}{2\theta}, \qquad a_{\max} = \frac{\pi^2\omega^2 S}{2\theta^2}$$

  The velocity is greatest at the middle of the stroke, and the acceleration at the two ends.
  {% else %}In each stroke the displacement is two parabolas, the velocity a triangle and the acceleration two
  rectangles. With $\theta$ in radians, and equal periods of acceleration and retardation,

  $$v_{\max} = \frac{2\omega S}{\theta}, \qquad a_{\max} = \frac{4\omega^2 S}{\theta^2}$$

  The velocity is greatest at the middle of the stroke. The acceleration is constant in size, and reverses there.
  {% endif %}
figure:
  template: follower-motion
  with: {rise: 120 deg, dwell: 40 deg, fall: 100 deg, law: law}
  show: key
rubric:
  - {point: Displacement diagram, part: Fig, marks: 1}
  - {point: Velocity diagram, part: Fig, marks: 1.5}
  - {point: Acceleration diagram, part: Fig, marks: 1.5}
  - {point: 'Greatest velocity, and where it occurs', part: Equ, terms: [velocity, middle | mid | centre | half]}
  - point: Greatest acceleration, and where it occurs
    part: Equ
    terms: [acceleration, ends | end | start | beginning | constant | throughout]
scheme: Fig 4 + Equ 2
