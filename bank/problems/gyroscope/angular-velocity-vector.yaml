title: Angular velocity as a vector
outcome: CO5
level: remember
question: How is an angular velocity represented by a vector?
answer: >
  The **length** of the vector gives the magnitude of the angular velocity, to some scale. It is drawn **along the
  axis** of rotation, that is, normal to the plane of rotation. Its **sense** follows the right-hand screw rule: a
  rotation that looks clockwise is shown by a vector pointing away from the viewer.
figure: {template: angular-velocity-vector, show: key}
rubric:
  - {point: Length gives the magnitude, marks: 0.5, terms: [length | scale, magnitude | size | speed | value]}
  - {point: Drawn along the axis of rotation, marks: 0.5, terms: axis | normal | perpendicular}
  - {point: Sense by the right-hand screw rule, marks: 1, terms: right hand | right-hand | screw | thumb}
scheme: Exp 2
