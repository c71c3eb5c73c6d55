title: Axis of the gyroscopic couple
outcome: CO5
level: understand
question: >
  The rotor of a ship spins about a fore-and-aft axis. While the ship pitches, the gyroscopic couple acts about
options:
  - the vertical axis
  - the fore-and-aft axis
  - the horizontal axis across the ship
  - no axis, since it is zero
answer: the vertical axis
explain: >
  The couple's axis is square to both the axis of spin (fore and aft) and the axis of precession (across the
  ship), so it is vertical. The couple swings the bow to one side.
scheme: Ans 2
