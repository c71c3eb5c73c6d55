format: 1
title: Why a mass on a spring vibrates
outcome: CO2
level: understand
question: The mass in the figure is pulled down and let go. Explain why it vibrates.
figure: {template: spring-mass, labels: {mass: m, spring: k}}
answer: The spring pulls it back towards its place of rest, and its inertia carries it past.
rubric:
  - {point: The spring restores it, marks: 2, terms: spring}
  - {point: Inertia carries it past, marks: 1, terms: inertia | momentum}
marking: person
