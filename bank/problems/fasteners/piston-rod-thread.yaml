title: Screwed end of a piston rod
outcome: CO1
level: apply
given:
  D: {label: cylinder diameter, from: 150, to: 450, step: 10, unit: mm}
  p_steam: {label: greatest steam pressure, from: 0.6, to: 1.6, step: 0.1, unit: MPa, symbol: p_s, aliases: [p1]}
  p_back: {label: back pressure, from: 0.03*p_steam, to: 0.15*p_steam, step: 0.01, unit: MPa, symbol: p_b,
           aliases: [p2]}
  sigma_t: {label: safe tensile stress, from: 35, to: 80, step: 5, unit: MPa, aliases: [sigma, f_t]}
require:
  - 20 mm <= d_calc <= 78 mm
  - next_size(0.992*d_calc, bolt) == next_size(1.008*d_calc, bolt)
question: >
  A steam engine has a cylinder of {{ D }} bore. The greatest steam pressure on one side of the piston is
  {{ p_steam }}, against a back pressure of {{ p_back }} on the other; take both to act over the full bore. The screwed
  end of the piston rod carries the net load in tension, and the stress on its core must not exceed {{ sigma_t }}.
  Neglect initial tightening, and take the core diameter as 0.84 of the nominal diameter. Choose the smallest safe
  thread from the metric sizes {{ series.bolt }}.
figure: {template: piston-rod, labels: {bore: '{{ D }}', steam: '{{ p_steam }}', back: '{{ p_back }}'}}
steps:
  p:
    label: Effective pressure
    aliases: [p_e, p_net, P]
    formula: p_steam - p_back
    unit: MPa
    hint: The two pressures push the piston in opposite directions.
    mistakes:
      - {formula: p_steam + p_back, say: 'The back pressure opposes the steam, so subtract it.'}
      - {formula: p_steam, say: You left out the back pressure.}
  F: {label: Load on the rod, aliases: [W, P], formula: pi/4*D**2*p, unit: N}
  d_core:
    label: Core diameter
    symbol: d_c
    formula: sqrt(4*F/(pi*sigma_t))
    unit: mm
    explain: The core carries the load in tension, so $F = (\pi/4)\,d_c^2\,\sigma_t$.
    hint: The core area times the safe stress must equal the load on the rod.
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
    explain: Use an M{{ d.number }} thread.
    mistakes:
      - formula: >-
          round_down(d_calc, 2 mm) if d_calc < 24 mm else round_down(d_calc, 3 mm) if d_calc < 48 mm
          else round_down(d_calc, 4 mm)
        say: You went down to the size below, which would be overstressed. Take the next size up.
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - given: {D: 300, p_steam: 1, p_back: 0.015, sigma_t: 45}
    steps: {p: 0.985, F: 69625.5, d_core: 44.3847, d_calc: 52.8389, d: 56}
