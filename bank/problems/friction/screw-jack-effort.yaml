title: Screw jack, effort and efficiency
outcome: CO2
level: apply
given:
  W: {label: load raised, from: 6, to: 40, step: 1, unit: kN}
  d: {label: mean diameter of the thread, from: 35, to: 70, step: 5, unit: mm, aliases: [d_m]}
  pitch: {label: pitch, values: [6, 7, 8, 9, 10, 12], unit: mm, symbol: p}
  mu: {label: coefficient of friction at the thread, from: 0.1, to: 0.18, step: 0.01, aliases: [u]}
  mu_c: {label: coefficient of friction at the collar, values: [0, 0, 0.08, 0.1, 0.12, 0.15], aliases: [mu1]}
  R_c: {label: mean radius of the collar, from: 0.5*d, to: 0.8*d, step: 5, unit: mm, aliases: [R, r_c]}
  L: {label: length of the lever, from: 400, to: 1000, step: 50, unit: mm, aliases: [l]}
let:
  # Textbook symbols that a student's equation may use.
  T_0: {formula: W*tan(alpha)*d/2, unit: N*m, aliases: [T_o]}
  VR: {formula: 2*pi*L/pitch, aliases: [V.R]}
require: [0.14 <= pitch/d <= 0.25, alpha < phi, 80 newton <= effort <= 400 newton]
question: >
  A screw jack lifts a load of {{ W }} at a steady speed. Its single-start square thread has a mean diameter of
  {{ d }}, a pitch of {{ pitch }} and a coefficient of friction of {{ mu }}.
  {% if mu_c == 0 %}The load turns with the screw, so there is no collar friction.{% else %}The load does not turn:
  it sits on a swivel head, which rubs on a collar of mean radius {{ R_c }} with a coefficient of friction of
  {{ mu_c }}.{% endif %} The effort acts at right angles to a lever, {{ L }} from the axis of the screw. How great must
  it be? Find also the jack's mechanical advantage and its efficiency.
figure: {template: screw-jack, with: {swivel: mu_c > 0}, labels: {load: '{{ W }}', lever: '{{ L }}'}}
steps:
  alpha: {label: Helix angle, formula: atan(pitch/(pi*d)), unit: deg}
  phi: {label: Angle of friction, formula: atan(mu), unit: deg}
  F_thread:
    label: Force at the mean radius of the thread
    symbol: P
    aliases: [F]
    formula: W*tan(alpha + phi)
    unit: N
    hint: Unroll the thread into an incline, up which a horizontal force pushes the load.
    mistakes: [{formula: W*tan(phi - alpha), say: 'You used φ − α, which is for lowering the load.'}]
  T_thread:
    label: Torque at the thread
    symbol: T_1
    aliases: [T_t]
    formula: F_thread*d/2
    unit: N*m
    mistakes: [{formula: F_thread*d, say: You used the mean diameter as the radius.}]
  T_collar:
    label: Torque at the collar
    symbol: T_2
    aliases: [T_c]
    formula: mu_c*W*R_c if mu_c > 0 else 0 N*m
    unit: N*m
  T:
    label: Total torque
    formula: T_thread + T_collar
    unit: N*m
    mistakes: [{formula: T_thread, say: You left out the friction of the collar.}]
  effort: {label: Effort on the lever, symbol: P_1, aliases: [E], formula: T/L, unit: N, ask: true}
  advantage: {label: Mechanical advantage, symbol: MA, aliases: [M.A], formula: W/effort, ask: true}
  efficiency:
    label: Efficiency
    symbol: eta
    formula: W*d*tan(alpha)/(2*T)
    unit: percent
    ask: true
    explain: It is the torque needed with no friction, $W (d/2) \tan\alpha$, over the actual torque.
    hint: Compare the torque that a frictionless jack would need with the torque that this one needs.
    mistakes:
      - {formula: tan(alpha)/tan(alpha + phi), say: That is the efficiency of the thread alone; count the collar too.}
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {W: 18, d: 50, pitch: 10, mu: 0.12, mu_c: 0.1, R_c: 30, L: 600}
    steps: {alpha: 3.64265, phi: 6.84277, F_thread: 3331.37, T_thread: 83.2841, T_collar: 54.0, T: 137.284,
            effort: 228.807, advantage: 78.669, efficiency: 20.8676}
  - given: {W: 12, d: 40, pitch: 8, mu: 0.15, mu_c: 0, R_c: 25, L: 450}
    steps: {alpha: 3.64265, phi: 8.53077, F_thread: 2588.66, T_thread: 51.7733, T_collar: 0.0, T: 51.7733,
            effort: 115.052, advantage: 104.301, efficiency: 29.5111}
