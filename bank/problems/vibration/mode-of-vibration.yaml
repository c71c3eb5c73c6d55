title: Mode shape and fundamental mode
outcome: CO5
level: remember
question: What is a mode shape of a vibrating system? Which mode is called the fundamental mode?
answer: >
  A **mode shape** is the form that a system takes when it vibrates freely at one of its natural frequencies. The
  **fundamental mode** is the one with the lowest natural frequency.
rubric:
  - point: The form taken at a natural frequency
    marks: 1
    terms: [form | pattern | configuration | deflected | deformed, natural frequency | natural frequencies]
  - {point: The fundamental has the lowest frequency, marks: 1, terms: lowest | least | smallest | minimum | first}
scheme: 1x2
