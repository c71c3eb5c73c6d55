title: Solid shaft for a peak torque
outcome: CO2
level: apply
given:
  P: {label: mean power, from: 20, to: 900, step: 10, unit: kW}
  N: {label: speed, values: [100, 120, 150, 180, 200, 240, 300, 360, 450, 600, 720, 960], unit: rpm}
  excess: {label: greatest torque above the mean, from: 10, to: 50, step: 5, unit: percent, symbol: k}
  tau: {label: allowable shear stress, from: 35, to: 70, step: 5, unit: MPa, aliases: [f_s, tau_max]}
require:
  - 30 mm <= d_calc <= 260 mm
  - next_size(0.992*d_calc, shaft) == next_size(1.008*d_calc, shaft)
question: >
  A solid steel shaft transmits a mean power of {{ P }} at {{ N }}. In each revolution the torque rises to
  {{ excess }} above its mean value. The shear stress must not exceed {{ tau }}, and bending may be ignored.
  Choose the smallest safe diameter from the series {{ series.shaft }}.
steps:
  T_mean:
    label: Mean torque
    aliases: [T_m, T_avg]
    formula: 60*P/(2*pi*N)
    unit: N*m
    hint: Power is torque times angular speed. Put the power in watts.
  T_max:
    label: Greatest torque
    formula: (1 + excess)*T_mean
    unit: N*m
    mistakes: [{formula: excess*T_mean, say: That is only the excess. Add it to the mean torque.}]
  d_calc:
    label: Least diameter
    symbol: d_min
    formula: cbrt(16*T_max/(pi*tau))
    unit: mm
    explain: From the torsion equation, $T_\mathrm{max} = (\pi/16)\,\tau\,d^3$.
    hint: The shaft must stand the greatest torque. Put it in N·mm in the torsion equation.
    mistakes: [{formula: cbrt(16*T_mean/(pi*tau)), say: You sized the shaft for the mean torque.}]
  d:
    label: Standard diameter
    formula: next_size(d_calc, shaft)
    unit: mm
    ask: true
    mistakes:
      - formula: >-
          round_down(d_calc, 5 mm) if d_calc < 60 mm else round_down(d_calc, 10 mm) if d_calc < 110 mm
          else 110 mm if d_calc < 125 mm else 125 mm if d_calc < 140 mm else round_down(d_calc, 20 mm)
        say: You went down to the size below, which would be overstressed. Take the next size up.
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - given: {P: 1000, N: 240, excess: 20, tau: 60}
    steps: {T_mean: 39788.7, T_max: 47746.5, d_calc: 159.436, d: 160}
