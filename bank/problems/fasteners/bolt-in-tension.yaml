title: Eye bolt in tension
outcome: CO1
level: apply
given:
  F: {label: tensile load, from: 5, to: 120, step: 1, unit: kN, aliases: [P, W]}
  sigma_t: {label: safe tensile stress, from: 40, to: 120, step: 5, unit: MPa, aliases: [sigma, f_t]}
require:
  - 10 mm <= d_calc <= 60 mm
  - next_size(0.992*d_calc, bolt) == next_size(1.008*d_calc, bolt)
question: >
  An eye bolt lifts a machine that weighs {{ F }}, with a steady pull along its axis. The tensile stress on the core
  of its thread must not exceed {{ sigma_t }}. Neglect initial tightening, and take the core diameter as 0.84 of the
  nominal diameter. Choose the smallest safe bolt from the metric sizes {{ series.bolt }}.
figure: {template: eye-bolt, labels: {load: '{{ F }}'}}
steps:
  d_core:
    label: Core diameter
    symbol: d_c
    formula: sqrt(4*F/(pi*sigma_t))
    unit: mm
    share: 2
    explain: The core carries the load in tension, so $F = (\pi/4)\,d_c^2\,\sigma_t$.
    hint: The core area times the safe stress must equal the load. Work in N and mm.
    mistakes: [{formula: sqrt(4*(F/1000)/(pi*sigma_t)), say: You left the load in kN; the formula needs newtons.}]
  d_calc:
    label: Least nominal diameter
    symbol: d_min
    formula: d_core/0.84
    unit: mm
    mistakes: [{formula: d_core, say: You took the core diameter as the nominal one. Divide it by 0.84.}]
  d:
    label: Nominal diameter chosen
    formula: next_size(d_calc, bolt)
    unit: mm
    ask: true
    explain: Use an M{{ d.number }} bolt.
    mistakes:
      - formula: >-
          round_down(d_calc, 2 mm) if d_calc < 24 mm else round_down(d_calc, 3 mm) if d_calc < 48 mm
          else round_down(d_calc, 4 mm)
        say: You went down to the size below, which would be overstressed. Take the next size up.
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - {given: {F: 20, sigma_t: 100}, steps: {d_core: 15.9577, d_calc: 18.9973, d: 20}}
