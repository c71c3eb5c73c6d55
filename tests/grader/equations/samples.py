"""Small problems for the judge's tests, each with one student's numbers."""

from functools import cache

from bank.building.problem import build_problem
from bank.yamlfile import parse_yaml

SOURCES = {
    "shaft": """
given:
  P: {label: power, from: 10, to: 600, step: 5, unit: kW}
  N: {label: speed, values: [120, 180, 240, 300, 450], unit: rpm}
  tau: {label: shear stress, from: 35, to: 70, step: 5, unit: MPa, aliases: [f_s]}
steps:
  T: {label: Torque, formula: 60*P/(2*pi*N), unit: N*m}
  d:
    label: Shaft diameter
    formula: cbrt(16*T/(pi*tau))
    unit: mm
    mistakes:
      - {formula: cbrt(16*(T/1000)/(pi*tau)), say: The torque must be in N·mm.}
      - {formula: cbrt(32*T/(pi*tau)), say: You used the formula for bending.}
""",
    "muff": """
given:
  T_mean: {label: mean torque, from: 500, to: 3000, step: 50, unit: N*m}
  excess: {from: 10, to: 40, step: 5, unit: percent, symbol: k}
  tau: {from: 30, to: 60, step: 5, unit: MPa}
steps:
  T_max: {label: Greatest torque, formula: (1 + excess)*T_mean, unit: N*m}
  d_calc: {label: Least diameter, symbol: d_min, formula: cbrt(16*T_max/(pi*tau)), unit: mm}
  d: {formula: "next_size(d_calc, shaft)", unit: mm}
  D: {formula: 2*d + 13 mm, unit: mm}
  tau_c: {formula: 16*T_max/(pi*D**3*(1 - (d/D)**4)), unit: MPa}
  n: {formula: ceil(D/(7 mm))}
  use: {label: share of strength, formula: tau_c/tau, unit: percent, symbol: eta}
""",
    "porter": """
given:
  m: {from: 2, to: 8, step: 0.5, unit: kg}
  M: {from: 3*m, to: 8*m, step: 1, unit: kg}
  L: {from: 200, to: 350, step: 10, unit: mm}
  r1: {label: least radius, from: 0.4*L, to: 0.62*L, step: 5, unit: mm}
  r2: {label: greatest radius, from: 1.2*r1, to: 0.8*L, step: 5, unit: mm}
steps:
  h1: {formula: sqrt(L**2 - r1**2), unit: mm}
  h2: {formula: sqrt(L**2 - r2**2), unit: mm}
  N1: {formula: 60/(2*pi)*sqrt((m + M)/m*g/h1), unit: rpm}
  N2: {formula: 60/(2*pi)*sqrt((m + M)/m*g/h2), unit: rpm}
  spread: {symbol: \\Delta N, aliases: [range], formula: N2 - N1, unit: rpm}
  load: {formula: M*g, unit: N, symbol: F}
""",
    "belt": """
given:
  layout: {choice: [open, crossed]}
  d1: {label: larger diameter, from: 400, to: 900, step: 50, unit: mm}
  d2: {label: smaller diameter, from: 150, to: 350, step: 25, unit: mm}
  x: {from: 2, to: 5, step: 0.5, unit: m}
  mu: {from: 0.2, to: 0.4, step: 0.05}
  N: {from: 200, to: 600, step: 20, unit: rpm}
  T1: {from: 1, to: 3, step: 0.1, unit: kN}
steps:
  alpha: {formula: "asin((d1 - d2)/(2*x)) if layout == 'open' else asin((d1 + d2)/(2*x))", unit: deg}
  theta: {formula: "pi - 2*alpha if layout == 'open' else pi + 2*alpha", unit: rad}
  ratio: {formula: exp(mu*theta), symbol: T_1/T_2}
  T2: {formula: T1/ratio, unit: N}
  omega: {formula: 2*pi*N/60, unit: rad/s}
  v: {formula: pi*d1*N/60, unit: m/s}
  P: {formula: (T1 - T2)*v, unit: kW}
""",
    "tensions": """
given:
  P: {from: 5, to: 40, step: 1, unit: kW}
  v: {from: 8, to: 20, step: 1, unit: m/s}
  mu: {from: 0.2, to: 0.4, step: 0.05}
  theta: {from: 150, to: 175, step: 5, unit: deg}
steps:
  F: {formula: P/v, unit: N}
  k: {formula: exp(mu*theta)}
  T2: {formula: F/(k - 1), unit: N}
  T1: {formula: k*T2, unit: N}
""",
    "forces": """
given:
  F: {from: 100, to: 900, step: 50, unit: N}
  Q: {from: 120, to: 920, step: 50, unit: N}
  E: {values: [0, 35, 65], unit: N}
  theta: {from: 20, to: 340, step: 25, unit: deg}
steps:
  H: {formula: Q + F*cos(theta) + E, unit: N, symbol: \\Sigma H}
  V: {formula: F*sin(theta), unit: N, symbol: \\Sigma V}
  phi: {formula: "atan2(V, H)", unit: deg, wraps: 360}
  phi_b: {formula: phi + 180 deg, unit: deg, wraps: 360}
  S: {formula: F*sin(theta)**2, unit: N}
  U: {formula: F*sin(2*theta)/2, unit: N}
  gap: {formula: abs(F - Q), unit: N}
  top: {formula: "max(F, Q)", unit: N}
""",
}
GIVENS = {
    "shaft": {"P": 560, "N": 300, "tau": 60},
    "muff": {"T_mean": 1100, "excess": 25, "tau": 30},
    "porter": {"m": 5, "M": 30, "L": 250, "r1": 150, "r2": 200},
    "belt": {"layout": "open", "d1": 600, "d2": 250, "x": 3, "mu": 0.3, "N": 240, "T1": 2.5},
    "tensions": {"P": 10, "v": 12, "mu": 0.3, "theta": 165},
    "forces": {"F": 400, "Q": 170, "E": 0, "theta": 145},
}


def fresh_problem(name):
    source = f"title: Sample\noutcome: CO1\nlevel: apply\nquestion: Find it.{SOURCES[name]}"
    return build_problem(name, parse_yaml(source, name), lambda _: b"")


problem = cache(fresh_problem)


def student(name, **changes):
    return problem(name).solve(GIVENS[name] | changes)
