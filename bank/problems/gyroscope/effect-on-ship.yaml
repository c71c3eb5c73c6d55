title: Gyroscopic effects on a ship
outcome: CO5
level: understand
question: >
  The turbine rotor of a ship lies fore and aft and turns clockwise when seen from the stern. With sketches, discuss
  the gyroscopic effect on the ship in steering, in simple harmonic pitching and in rolling. What changes if the rotor
  turns the other way?
answer: |
  The rotor's angular momentum $I\omega$ is a vector pointing to the bow. When the hull turns this vector, the tip moves
  in the direction of the active couple, and the hull feels the opposite, reactive couple.

  **Steering.** On a curve of radius $R$ at speed $v$ the rotor precesses about the vertical:

  $$\omega_p = \frac{v}{R}, \qquad C = I\omega\omega_p$$

  A turn to port raises the bow and lowers the stern. A turn to starboard lowers the bow and raises the stern.

  **Pitching.** The rotor precesses about the transverse axis. For simple harmonic motion of amplitude $\phi$ and period
  $T$, the angle from level is

  $$\theta = \phi\sin\omega_0 t, \qquad \omega_0 = \frac{2\pi}{T}$$

  The maximum rate of precession, couple and angular acceleration are

  $$\omega_p = \phi\,\omega_0, \qquad C = I\omega\,\phi\,\omega_0, \qquad \alpha = \phi\,\omega_0^2$$

  A rising bow is swung to starboard, and a falling bow to port.

  **Rolling.** The axis of rolling is parallel to the axis of spin, so there is no precession and no couple.

  If the spin is reversed, every effect in steering and pitching is reversed.
figure:
  - {template: ship-views, show: key}
  - template: precession-vectors
    with: {rightward: 1 > 0, upward: 1 > 0}
    labels: {left: stern, right: bow, up: 'port, in plan; up, in side view'}
    caption: A turn to port (plan), or a rising bow (side view)
    show: key
rubric:
  - {point: 'Ship with bow, stern, port and starboard; vector diagram', marks: 2, part: Fig}
  - {point: 'Steering: $\omega_p = v/R$ and $C = I\omega\omega_p$', marks: 1, terms: [steering, v/R | precess]}
  - point: A turn to port raises the bow; one to starboard lowers it
    marks: 1.5
    terms: [bow, raise | raises | rise | lift, lower | lowers | dip | down]
  - {point: 'Pitching: $\theta = \phi\sin\omega_0 t$', marks: 1, terms: [pitching, harmonic | SHM | sin]}
  - {point: 'Greatest rate, couple and acceleration', marks: 1, terms: [maximum | greatest | max, couple | torque]}
  - {point: A rising bow swings to starboard; a falling bow to port, marks: 1.5, terms: [starboard, port | left]}
  - {point: 'Rolling: parallel axes, so no couple', marks: 1, terms: [rolling, parallel | same axis | no precession]}
  - {point: Reversing the spin reverses the effects, marks: 1, terms: reverse | reversed | opposite}
scheme: Fig 2 + Exp 8
