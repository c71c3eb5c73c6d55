title: Shear stress across a twisted shaft
outcome: CO2
level: understand
question: In a solid round shaft under pure elastic torsion, the shear stress is
options:
  - zero at the axis and greatest at the surface
  - greatest at the axis and zero at the surface
  - the same all over the section
  - greatest halfway from the axis to the surface
answer: zero at the axis and greatest at the surface
explain: The stress at radius $r$ is $T r/J$, so it grows in proportion to the distance from the axis.
scheme: Ans 2
