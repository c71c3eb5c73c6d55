title: Bolt of uniform strength
outcome: CO1
level: understand
question: What is a bolt of uniform strength, and why is it used? Explain with labelled sketches how one is made.
answer: |
  A bolt under shock, such as a cylinder-head bolt, has to absorb energy. In an ordinary bolt (a) the stress is highest
  at the roots of the thread, where the section is smallest. So the energy crowds into a short threaded length, where
  the bolt is liable to crack.

  In a **bolt of uniform strength** the shank is stressed as highly as the core of the thread. The long shank then
  absorbs most of the energy, and relieves the thread. It is made in either of two ways:

  - The shank is turned down to the core diameter $d_c$, or a little less (b).
  - An axial hole is drilled from the head as far as the thread, so that the area left equals the core area (c). The
    diameter of the hole is $\sqrt{d^2 - d_c^2}$.

  Either way, weight is saved and resilience is gained. Lengthening the shank adds to the gain.
figure: {template: bolts-of-uniform-strength, show: key}
rubric:
  - {point: Sketch of an ordinary bolt, part: Fig, marks: 1}
  - {point: Sketch of a bolt with a reduced or a drilled shank, part: Fig, marks: 2}
  - point: Under shock, the thread roots of an ordinary bolt take the most stress and energy
    part: Marking
    terms: [shock | impact | sudden, thread | root]
  - point: The shank is turned down, or drilled, to the core area
    part: Marking
    terms: [shank, core | root | minor, turned | reduced | reduce | drilled | hole]
  - point: The shank then absorbs the energy, and the bolt is lighter and more resilient
    part: Marking
    terms: absorb | resilient | resilience | lighter
scheme: Fig 3 + Marking 3
