title: Torque from power and speed
outcome: CO2
level: apply
given:
  P: {label: power transmitted, from: 2, to: 120, step: 1, unit: kW}
  N: {label: speed, values: [120, 150, 180, 200, 240, 300, 360, 450, 480, 600, 720, 960, 1200, 1440], unit: rpm}
question: Find the torque on a shaft that transmits {{ P }} at a steady {{ N }}.
steps:
  T:
    label: Torque
    aliases: [M_t]
    formula: 60*P/(2*pi*N)
    unit: N*m
    hint: Power is torque times angular speed.
    mistakes:
      - {formula: 60*(P/1000)/(2*pi*N), say: You left the power in kW; the formula needs watts.}
      - {formula: P/(2*pi*N), say: You left out the 60 that turns minutes into seconds.}
scheme: Equ 1 + Ans 1
examples:
  - {given: {P: 15, N: 720}, steps: {T: 198.944}}
