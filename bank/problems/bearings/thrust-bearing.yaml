title: Bearing for an axial load
outcome: CO2
level: remember
question: Which of these bearings is meant chiefly for a load along the axis of the shaft?
options: [footstep bearing, solid journal bearing, bushed bearing, split plummer block]
answer: footstep bearing
explain: A footstep bearing supports the end of a vertical shaft, and takes its thrust. The others carry radial loads.
scheme: Ans 2
