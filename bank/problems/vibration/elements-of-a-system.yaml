title: Elements of a vibrating system
outcome: CO5
level: remember
question: Name the three basic elements of a vibrating system, and say what each does with energy.
answer: >
  The **mass**, or moment of inertia, stores kinetic energy. The **spring**, or restoring element, stores strain
  energy. The **damper** dissipates energy as heat. The spring and the damper are taken to have no mass.
figure:
  template: spring-mass
  with: {damped: 1}
  labels: {mass: Mass, spring: Spring, damper: Damper}
  show: key
rubric:
  - {point: Mass, marks: 0.5, terms: mass | inertia}
  - {point: Spring, marks: 0.5, terms: spring | restoring | stiffness | elastic}
  - {point: Damper, marks: 0.5, terms: damper | damping | dashpot}
  - point: The first two store energy, and the damper dissipates it
    marks: 0.5
    terms: [kinetic, strain | potential, dissipate | loses | absorbs | heat]
scheme: Names 1.5 + Energy 0.5
