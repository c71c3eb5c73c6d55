title: Ends, sides and motions of a ship
outcome: CO5
level: remember
question: Name the two ends and the two sides of a ship, and state the axes about which it steers, pitches and rolls.
answer: >
  The front end is the **bow** and the rear end the **stern**, or aft. Looking forward from the stern, the left side is
  **port** and the right side **starboard**. **Steering** is turning about the vertical axis. **Pitching** is a limited
  swinging about the transverse axis, and **rolling** a limited swinging about the longitudinal (fore-and-aft) axis.
figure: {template: ship-views, show: key}
rubric:
  - {point: Bow at the front and stern at the rear, marks: 0.5, terms: [bow, stern | aft]}
  - {point: Port on the left and starboard on the right, marks: 0.5, terms: [port, starboard | star board]}
  - {point: Steering about the vertical, marks: 0.5, terms: [steering | steer, vertical]}
  - point: Pitching about the transverse axis and rolling about the longitudinal
    marks: 0.5
    terms: [transverse | lateral | across, longitudinal | fore and aft | lengthwise | length]
scheme: 0.5x4
