title: Studs for a cylinder cover
outcome: CO1
level: apply
given:
  D: {label: cylinder diameter, from: 150, to: 500, step: 10, unit: mm}
  p: {label: greatest steam pressure, from: 0.5, to: 2, step: 0.1, unit: MPa, aliases: [P]}
  n: {label: number of studs, values: [6, 8, 10, 12, 14, 16, 18, 20]}
  sigma_t: {label: safe tensile stress, from: 20, to: 60, step: 5, unit: MPa, aliases: [sigma, f_t]}
require:
  - 12 mm <= d_calc <= 42 mm
  # Room for a spanner between the studs, yet close enough to keep the joint tight.
  - 3*d <= pi*(D + 3*d)/n <= 7*d
  - next_size(0.992*d_calc, bolt) == next_size(1.008*d_calc, bolt)
question: >
  The cover of a steam engine cylinder of {{ D }} bore is held on by {{ n }} studs. The greatest steam pressure is
  {{ p }} (gauge), and acts on a circle as large as the bore. The studs share the load equally, and the tensile stress
  on their cores must not exceed {{ sigma_t }}. Neglect initial tightening, and take the core diameter as 0.84 of the
  nominal diameter. Choose the smallest safe stud from the metric sizes {{ series.bolt }}.
figure: {template: cylinder-cover, with: {studs: n}, labels: {bore: '{{ D }}', pressure: '{{ p }}'}}
steps:
  F:
    label: Load on the cover
    aliases: [W, P]
    formula: pi/4*D**2*p
    unit: N
    hint: The load is the pressure times the area on which it acts.
  F_stud: {label: Load on each stud, symbol: F_s, aliases: [F1, F_b], formula: F/n, unit: N}
  d_core:
    label: Core diameter
    symbol: d_c
    formula: sqrt(4*F_stud/(pi*sigma_t))
    unit: mm
    explain: The core carries the load in tension, so $F_s = (\pi/4)\,d_c^2\,\sigma_t$.
    hint: The core area of one stud, times the safe stress, must equal the load on that stud.
    mistakes: [{formula: sqrt(4*F/(pi*sigma_t)), say: You put the whole load on one stud.}]
  d_calc:
    label: Least nominal diameter
    symbol: d_min
    formula: d_core/0.84
    unit: mm
    mistakes: [{formula: 0.84*d_core, say: 'The nominal diameter is larger than the core, so divide by 0.84.'}]
  d:
    label: Nominal diameter chosen
    formula: next_size(d_calc, bolt)
    unit: mm
    ask: true
    explain: Use M{{ d.number }} studs.
    mistakes:
      - formula: round_down(d_calc, 2 mm) if d_calc < 24 mm else round_down(d_calc, 3 mm)
        say: You went down to the size below, which would be overstressed. Take the next size up.
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - given: {D: 300, p: 1.2, n: 12, sigma_t: 28}
    steps: {F: 84823.0, F_stud: 7068.58, d_core: 17.9284, d_calc: 21.3434, d: 22}
