title: Rail load and the speed at which a wheel lifts
outcome: CO5
level: apply
given:
  m_b: {label: balance mass for the reciprocating parts, from: 50, to: 100, step: 5, unit: kg, aliases: [B, m]}
  r_b: {label: its radius, from: 550, to: 0.4*D, step: 25, unit: mm, aliases: [b]}
  P: {label: static load on the wheel, from: 40, to: 90, step: 5, unit: kN, aliases: [W]}
  D: {label: wheel diameter, from: 1.6, to: 2.1, step: 0.1, unit: m}
  v: {label: speed, from: 50, to: 100, step: 5, unit: km/h}
require: [0.2*P < hammer < 0.6*P, v_lift <= 160 km/h]
question: >
  A locomotive's driving wheel, {{ D }} in diameter, presses on the rail with a static load of {{ P }}. The part of
  its balance mass that is there for the reciprocating parts is {{ m_b }}, at a radius of {{ r_b }}. Find the hammer
  blow and the greatest and least loads on the rail at {{ v }}. At what speed, in km/h, would the wheel be about to
  lift? The wheel does not slip.
figure:
  template: locomotive-wheel
  with: {radius: r_b, diameter: D}
  labels: {mass: '{{ m_b }}', radius: $r_b$, diameter: '{{ D }}', load: '{{ P }}'}
steps:
  speed: {label: Speed in m/s, symbol: V, formula: v, unit: m/s}
  omega:
    label: Angular velocity of the wheels
    formula: 2*speed/D
    unit: rad/s
    mistakes: [{formula: speed/D, say: You divided by the diameter of the wheel; use its radius.}]
  hammer: {label: Hammer blow, symbol: F_H, aliases: [H], formula: m_b*r_b*omega**2, unit: kN, ask: true}
  P_max: {label: Greatest load on the rail, formula: P + hammer, unit: kN, ask: true, share: 1}
  P_min: {label: Least load on the rail, formula: P - hammer, unit: kN, ask: true, share: 1}
  omega_lift:
    label: Angular velocity at which the wheel is about to lift
    aliases: [omega]
    formula: sqrt(P/(m_b*r_b))
    unit: rad/s
    explain: The hammer blow then equals the static load.
    hint: What is the least load on the rail when the wheel is about to leave it?
    mistakes: [{formula: sqrt(P/1000/(m_b*r_b)), say: You left the load in kN; it must be in newtons here.}]
  v_lift:
    label: Speed at which the wheel is about to lift
    formula: omega_lift*D/2
    unit: km/h
    ask: true
    mistakes:
      - {formula: omega_lift*D, say: You multiplied by the diameter of the wheel; use its radius.}
      - {formula: omega_lift*r_b, say: You used the radius of the balance mass; the speed depends on that of the wheel.}
scheme: Data 1 + Equ 3 + Ans 4
examples:
  - given: {m_b: 70, r_b: 650, P: 60, D: 1.8, v: 80}
    steps: {omega: 24.6914, hammer: 27.7397, P_max: 87.7397, P_min: 32.2603, omega_lift: 36.3137, v_lift: 117.656}
