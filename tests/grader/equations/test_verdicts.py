"""Equations as students type them. Each verdict is what an examiner would give by the marking rules."""

import pytest

from bank.loading import load_bank
from grader.equations import judge_equation
from tests.grader.equations.samples import student

TABLE = {
    ("shaft", "T"): {
        "right": [
            "T = 60P/(2πN)", "P = 2πNT/60", "60P/2πN", "= 60*P/(2*pi*N)", "T=60P/2piN", "t = 60p/(2 PI n)",
            "T = P × 60 ÷ [2·π·N]", "T = P x 60/{2 x π x N}", "T=Px60/(2xpixN)", "=60*P/(2*PI()*N)",
            "T = 30P/πN", "T = 9550P/N", "T = 9549 P/N", "T = 9.55P/N", "T = 9.55×10⁶ P/N", "T = 9.55e6P/N",
            "T = 60000P/(2πN)", "T = 60,000P/(2πN)", "T = 60P/(2×3.14×N)", "T = 60P/(2 × 22/7 × N)",
            "T = 9,55 P/N", "T = P/ω", "P = Tω", "P = T.w", "T = P/omega", "P = Tω, ω = 2πN/60",
            "T = P/z where z = 2πN/60", "2πNT/60 - P = 0", "T = 60P/(2πN) = 17825 N-m", "T = 60P/(2πN) N-m",
            "T = 60P/(2πN) = 60×560000/(2π×300) = 17.8 kN.m", "60P/(2πN) = 17825", "T = 60P/(2πN) = 99 Nm",
            "P = 2πNT/60 => T = 60P/2πN", "P = 2πNT/60 watts", "Torque = 60 × power/(2π × speed)",
            "Torque, T = 60P/2πN", "Torque T = 60P/2πN", "We know that P = 2πNT/60.",
            "T = 60P/(2πN) (in N-m)", r"T = \frac{60P}{2\pi N}", r"$P = \dfrac{2\pi N T}{60}$",
            "Ｔ = ６０P/(2πN)", "T ≈ 9.55 P N^-1", "T = 60×560000/(2π×300)", "T = 60×560×10³/(2×3.14×300)",
            "560000 = 2π × 300 × T/60", "T = 9550 × 560/300", "T = 60 × 560 kW/(2π × 300 rpm)",
            "T = 560000/31.42", "T = 60×560000/(2πN)",
        ],
        "wrong": [
            "T = T", "T", "T = T + 0*N", "T - T = 0", "T/T = 1", "0*T = 0", "T + P = P + T", "T*N/N = T",
            "T = (T/3)*3", "T = sqrt(T^2)", "T + 60P/N = T + 60P/N", "T = T + 0.000000001", "1.001T = T",
            "T = P/(2πN)", "T = 60P/(πN)", "T = 60P/(2N)", "T = 120P/(2πN)", "T = 6P/(2πN)", "T = P/N",
            "T = 600P/(2πN)", "T = 60N/(2πP)", "T = -60P/(2πN)", "P = 2πNT", "T = Pω", "T = 9P/N",
            "T = πτd³/16", "17825", "T = 17825", "T = 17825 N-m", "T = 17825*1", "T = 17825 + 0", "", "?",
            "T = 1.7825 × 10^4", "N = N", "T = 60×560000/(π×300)", "T = 60×450000/(2π×300)",
            "T = P/(2πN) = 17825", "T = 1/0", "T = sqrt(-P)", "ω = 2πN/60", "T = 17.8 kN.m",
            "exp(T/100.1) = 0",
        ],
        "review": [
            "T = F × r", "Mt = 60P/(2πN)", "T = 60Q/(2πN)", "see my sheet", "T = 60P/(2πN", "T = 60P//N",
            "T = 60*P/2*pi*N", "T = P/N = 60P/2πN", "T = P/N or T = 60P/2πN", "T = 9.7P/N", "T = P^999",
            "T = __import__('os')", "T_avg = 60P/2πN",
        ],
    },
    ("shaft", "d"): {
        "right": [
            "d = ∛(16T/πτ)", "T = π/16 τ d³", "T = (π/16)·tau·d^3", "d³ = 16T/(π f_s)",
            "T = π/16 × fs × d**3", "d = (16T/(πτ))^(1/3)", "d = (16T/πτ)^1/3", "d = (16T/πτ)^0.333",
            "d = (16T/πτ)^0.33", "d = ³√(16T/πτ)", "d = 3√(16T/πτ)", "D = cbrt(16T/(pi Tau))", "τ = 16T/πd³",
            "T = 0.196τd³", "d = ∛(16000T/πτ)", "d = 1000∛(16T/πτ)", "T = πτr³/2", "T/J = τ/r",
            "T/J = τ/r = Gθ/L", "d = ∛(16×60P/(2π²Nτ))", "d ≥ ∛(16T/πτ)", "T = π/16 τ d3", "d = (16T/πτ)^⅓",
            "d = ∛(16 × 17825000/(π × 60))", "17.8 × 10^6 = π/16 × 60 × d³", "d = ∛(16T/πτ) = 114.8 mm",
        ],
        "wrong": [
            "d = √(16T/πτ)", "T = π/32 τ d³", "T = π/16 τ d⁴", "T = πτr³/16", "T = 60P/2πN", "d = 2r",
            "d = d", "d = 114.8 mm", "d = ∛(32 × 17825000/(π × 60))", "d = 2∛(16T/πτ)",
        ],
        "review": ["d = ∛(16 × 297100/(π × 60))", "d = ∛(16(T/1000)/πτ)", "T = 0.2τd³"],
    },
    ("muff", "T_max"): {
        "right": [
            "Tmax = (1+k)Tmean", "T_{max} = T_{mean}(1 + k/100)", "T(max) = (1 + excess) T(mean)",
            "Tₘₐₓ = 1.25 T_mean", "T_max = 1.25 × 1100", "Tmax = Tm + 25% Tm", "Tmax = (1 + k)T",
            "greatest torque = (1 + k) × mean torque",
        ],
        "wrong": ["T_max = 1.3 T_mean", "T_max = k T_mean", "T_max = T_mean", "T_max = 1375"],
    },
    ("muff", "d_calc"): {
        "right": ["d = ∛(16T/πτ)", "Tmax = π/16 τ dmin³"],
        "wrong": ["d_calc = d", "d = ∛(16Tmean/πτ)", "d_min = (D - 13)/2"],
    },
    ("muff", "D"): {
        "right": ["D = 2d + 13", "D = 2d + 13 mm", "D = 2d+13mm", "D = 2d + 0.013", "D = 2 × 70 + 13"],
        "wrong": ["D = 2d", "D = 2d + 20", "d = 2D + 13", "D = 153 mm"],
    },
    ("muff", "tau_c"): {
        "right": ["T = π/16 τc (D⁴ - d⁴)/D", "τ = 16T/(πD³(1 - k⁴)), where k = d/D"],
        "wrong": ["τc = 16T/πD³"],
    },
    ("muff", "n"): {
        "right": ["n = D/7", "n ≥ D/7", "n = ceil(D/7)"],
        "wrong": ["n = floor(D/7)", "n = D/8"],
    },
    ("muff", "use"): {
        "right": ["η = τc/τ", "eta = 100 τ_c/τ", "η = τc/τ × 100%", "S.O.S. = τc/τ"],
        "wrong": ["η = 10τc/τ", "η = τ/τc"],
    },
    ("porter", "h1"): {
        "right": ["h = √(L² − r²)", "L² = h₁² + r₁²", "h1 = sqrt(l^2 - r_1^2)", "h = √(250² - 150²)"],
        "wrong": ["h1 = √(L² - r2²)", "h = L - r", "h1 = √(L² + r²)", "h = 895(m+M)/(mN²)", "h1 = h2"],
        "review": ["h1 = L cos α"],
    },
    ("porter", "N2"): {
        "right": [
            "N² = (m+M)/m × 895/h", "N2^2 = (1 + M/m) 895/h2", "N₂² = 895000(m+M)/mh₂", "ω² = (m+M)g/mh",
            "h = (m+M)/m × g/ω²", "N = 60/2π √((m+M)/m × 9.8/h)", "N = 9.55√((m+M)g/(mh))", "N2²h2 = N1²h1",
            "ω2² = (w + W)/w × g/h", "N² = (5+30)/5 × 895/0.15", "N² = 7 × 895/0.15", "N² = 89500(m+M)/(mh)",
        ],
        "wrong": [
            "N² = M/m × 895/h", "N² = (m+M)/M × 895/h", "N² = (m+M)/m × g/h", "N2² = (m+M)/m × 895/h1",
            "ω² = (m+M)/mh", "N = 60/2π √((m+M)/(mh))", "N = (m+M)/m × 895/h", "N² = m+M/m × 895/h",
            "N2 = N1 + ΔN", "N² = (m+M)/m × 895/r",
        ],
        "review": ["ω = √(m+M)g/mh"],
    },
    ("porter", "spread"): {
        "right": ["ΔN = N2 - N1", "range = N₂ – N₁", "delta N = N2-N1", "N2 - N1", "∆N = 204.3 - 176.9"],
        "wrong": ["ΔN = N1 - N2", "ΔN = N - N", "ΔN = 1000(N2 - N1)", "ΔN = 27.4 rpm", "ΔN = 2(204 - 180)"],
    },
    ("porter", "load"): {
        "right": ["F = Mg", "F = 9.81M", "F = 9.8 M", "F = Mg/1000", "F = 30 × 9.81"],
        "wrong": ["F = M", "F = mg", "F = M/100", "F = Mg²", "F = 100M"],
        "review": ["F = 10M"],
    },
    ("belt", "alpha"): {
        "right": [
            "sin α = (d1 - d2)/2x", "sinα = (r1 - r2)/x", "α = sin⁻¹((d1-d2)/(2x))", "α = sin^-1[(r1-r2)/x]",
            "alpha = arcsin((d1-d2)/(2000x))", "α = Sin-1((r1-r2)/x)", "α = asin((r1-r2)/x) × 180/π",
        ],
        "wrong": ["sin α = (d1 + d2)/2x", "sin α = (d1 - d2)/x", "cos α = (r1 - r2)/x"],
    },
    ("belt", "theta"): {
        "right": [
            "θ = π - 2α", "θ = 180° - 2α", "θ = 180 - 2α", "θ = (180 - 2α)π/180",
            "θ = (180° − 2α) × π/180 rad",
        ],
        "wrong": ["θ = 180 + 2α", "θ = 180 - α", "θ = 360 - 2α"],
    },
    ("belt", "ratio"): {
        "right": [
            "T1/T2 = e^(μθ)", "T₁/T₂ = e^μθ", "ratio = exp(mu theta)", "2.3 log(T1/T2) = µθ",
            "ln(T1/T2) = uθ", "e^{μθ}",
        ],
        "wrong": ["T1/T2 = μθ", "T1/T2 = e^(2μθ)", "T1/T2 = e^(μθ × 180/π)", "T1/T2 = 10^(μθ)"],
    },
    ("belt", "T2"): {
        "right": ["T1/T2 = e^μθ", "T2 = T1/ratio", "T2 = 1000T1 e^(-μθ)"],
        "wrong": ["T2/T1 = e^μθ"],
    },
    ("belt", "v"): {
        "right": ["v = πdN/60", "v = π x d1 x N/60000", "v = ωr", "V = 2πr1N/60"],
        "wrong": ["v = 7.54 m/s", "v = πdN", "v = πd2N/60", "v = ωd", "v = πdN/3600"],
    },
    ("belt", "omega"): {
        "right": ["ω = 2π × 240/60"],
        "wrong": ["ω = 25.13 rad/s", "ω = (25.13)"],
    },
    ("belt", "P"): {
        "right": ["P = (T1 - T2)v", "P = (T1-T2)v/1000 kW"],
        "wrong": ["P = T1 v", "P = (T1 + T2)v"],
    },
    ("tensions", "F"): {"right": ["P = (T1 - T2)v"], "wrong": ["F = T1 - T2", "P = (T1 + T2)v"]},
    ("tensions", "k"): {
        "right": ["T1/T2 = e^μθ", "2.3 log(T1/T2) = μθ", "k = T1/T2 = e^(μθ)", "k = e^(0.3 × 2.88)"],
        "wrong": ["k = T1/T2", "T1/T2", "T2/T1 = e^μθ", "T1/T2 = μθ"],
    },
    ("tensions", "T2"): {"right": ["kT2 - T2 = F"], "wrong": ["T2 = T1/k"], "review": ["T1 - T2 = F"]},
    ("forces", "H"): {
        "right": [
            "ΣH = Q + Fcosθ + E", "∑H = Q + F cos θ", "sum H = Q + F cos(θπ/180)", "H = 170 + 400 cos 145°",
            "H = 170 + 400 × (-0.819)",
        ],
        "wrong": ["H = Q + F sin θ", "H = F cos θ"],
    },
    ("forces", "phi"): {
        "right": [
            "tan φ = ΣV/ΣH", "φ = tan^-1(V/H)", "φ = tan⁻¹ V/H", "phi = 180 + atan(V/H)", "ϕ = atan2(V, H)",
        ],
        "wrong": ["tan φ = H/V", "φ = 90 + atan(V/H)", "φ = 1/tan(V/H)", "tan(9.99e9 φ) = 1/0"],
    },
    ("forces", "phi_b"): {
        "right": ["φb = φ + 180°", "φ_b = φ - 180", "φb = π + φ"],
        "wrong": ["φb = φ", "φb = 180 - φ"],
    },
    ("forces", "S"): {
        "right": ["S = F sin²θ", "S = F sin^2(θ)", "S = F(sinθ)²", "S = F(1 - cos2θ)/2"],
        "wrong": ["S = F sin2θ", "S = S(sin²θ + cos²θ)"],
    },
    ("forces", "U"): {
        "right": ["U = F sinθ cosθ", "U = Fsinθcosθ", "U = ½F sin 2θ", "U = F/2 sin2θ"],
    },
    ("forces", "gap"): {
        "right": ["gap = |F - Q|", "gap = F - Q"],
        "wrong": ["gap = F + Q"],
    },
    ("forces", "top"): {
        "right": ["top = max(F, Q)", "top = F"],
        "wrong": ["top = Q", "top = min(F,Q)"],
    },
}  # fmt: skip
CASES = [
    pytest.param(name, step, typed, verdict, id=f"{name}.{step}: {typed[:50]}")
    for (name, step), verdicts in TABLE.items()
    for verdict, texts in verdicts.items()
    for typed in texts
]


@pytest.mark.parametrize(("name", "step", "typed", "verdict"), CASES)
def test_verdict(name, step, typed, verdict):
    variant = student(name)
    judgement = judge_equation(variant, variant.problem.steps[step], typed)
    assert judgement.verdict == verdict, judgement.reason


@pytest.mark.parametrize(
    ("step", "typed", "words"),
    [
        ("T", "T = T", "does not fix the value of T"),
        ("T", "T = πτd³/16", "uses d, which is not known until a later step"),
        ("T", "17825", "not an equation"),
        ("T", "T = 60Q/N", "what 'Q' stands for"),
        ("d", "T = 60P/2πN", "does not involve d"),
        ("d", "T = π/32 τ d³", "You used the formula for bending."),
    ],
)
def test_reason_names_the_cause(step, typed, words):
    variant = student("shaft")
    assert words in judge_equation(variant, variant.problem.steps[step], typed).reason


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [
        ("h=g/w2", "review"),
        ("h2 = 895/N2", "review"),
        ("h2 = 895/N2^2", "right"),
        ("h2 = 895/N₂", "wrong"),
        ("h2 = 895*N2", "wrong"),
    ],
)
def test_a_digit_that_may_be_a_subscript_or_a_power_goes_to_a_person(tmp_path, typed, verdict):
    (tmp_path / "watt.yaml").write_text(
        "given: {N2: {from: 60, to: 120, unit: rpm}}\nquestion: Find the height at {{ N2 }}.\n"
        "steps: {h2: {formula: g/(2*pi*N2/60)**2, unit: mm}}"
    )
    variant = load_bank(tmp_path)["watt"].draw(1)
    assert judge_equation(variant, variant.problem.steps["h2"], typed).verdict == verdict
