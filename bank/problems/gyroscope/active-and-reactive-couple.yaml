title: Active and reactive gyroscopic couples
outcome: CO5
level: understand
question: Distinguish between the active and the reactive gyroscopic couple. Which of them does a vehicle feel?
answer: |
  The **active** couple is applied to the rotor to make it precess. Its vector lies in the direction of the change of
  angular momentum. The **reactive** couple is exerted by the rotor on its bearings and frame.

  The two are equal in size, $I\omega\omega_p$, and opposite in sense, like centripetal and centrifugal force. It is
  the reactive couple that decides the effect on a ship, an aeroplane or a vehicle.
rubric:
  - {point: The active couple is applied to the rotor, marks: 0.5, terms: [applied | apply | external | causes]}
  - {point: The reactive couple acts on the frame, marks: 0.5, terms: bearing | frame | support | body}
  - {point: Equal and opposite, marks: 0.5, terms: [equal | same, opposite | reverse]}
  - point: The reactive couple decides the effect on a vehicle
    marks: 0.5
    terms: effect | ship | aeroplane | aircraft | vehicle
scheme: 0.5x4
