# Worked examples as textbooks printed them, rounded by hand. Where a book made an error, `slips` holds
# the right value, calculated apart from Splitmark.
- id: balancing/four-masses-one-plane
  given: {m1: 200, m2: 300, m3: 240, m4: 260, r1: 200, r2: 150, r3: 250, r4: 300, a12: 45, a23: 75, a34: 135, r_b: 200}
  printed: {theta3: 120, theta4: 255, sum_H: 21.6, sum_V: 8.5, resultant: 23.2, m_b: 116, theta_R: 21.48, theta_b: 201.48}
- id: balancing/four-masses-two-planes
  given: {m_A: 200, m_B: 300, m_C: 400, m_D: 200, r_A: 80, r_B: 70, r_C: 60, r_D: 80, x_B: 300, x_C: 400, x_D: 700, a_AB: 45, a_BC: 70, a_CD: 120, x_X: 100, d: 400, r_X: 100, r_Y: 100}
  printed: {couple: 7.3, m_Y: 182.5, theta_Y: 348, force: 35.5, m_X: 355, theta_X: 215}
- id: balancing/unknown-masses-and-plane
  given: {m_B: 18, m_C: 12.5, r_A: 80, r_B: 60, r_C: 60, r_D: 80, theta_C: 100, theta_A: 190, d_AB: 100, d_BC: 200}
  printed: {mr_B: 1.08, mr_C: 0.75, couple_B: 0.108, couple_C: 0.225, couple_D: 0.235, theta_D: 251, mr_A: 0.77, mr_D: 0.65, m_A: 9.625, m_D: 8.125, d_AD: 361.5}
- id: balancing/single-cylinder-partial
  given: {N: 240, stroke: 300, m: 50, m_rev: 37, c: 0.666667, r_b: 400, theta: 60}
  printed: {omega: 25.14, r: 150, mr_b: 10.55, m_b: 26.38, F_residual: 2849}
- id: bearings/journal-pressure-heat
  given: {d: 65, W: 5, N: 200, ratio: 3, mu: 0.02}
  printed: {L: 195, A: 12675, p: 0.39, v: 0.68, Q: 68}
- id: belts/length-open-and-crossed
  given: {d_large: 600, d_small: 400, C: 6000}
  printed: {L_open: 13572.46, L_crossed: 13612.46}
- id: belts/power-from-tensions
  given: {d: 400, N: 750, T1: 300, T2: 45.35}
  printed: {P: 4.00003}
- id: belts/power-from-greatest-tension
  given: {d: 600, N: 200, mu: 0.25, lap: 160, T1: 2500}
  printed: {theta: 2.79, P: 7.88809}
- id: fasteners/cylinder-cover-studs
  given: {D: 300, p: 1.2, n: 12, sigma_t: 28}
  printed: {d_core: 17.93, d_calc: 21.35, d: 22}
- id: fasteners/bolt-in-tension
  given: {F: 20, sigma_t: 100}
  printed: {d_core: 15.96, d_calc: 19, d: 20}
- id: fasteners/piston-rod-thread
  given: {D: 300, p_steam: 1, p_back: 0.015, sigma_t: 45}
  printed: {p: 0.985, d_core: 44.38, d_calc: 52.83, d: 56}
- id: fasteners/sunk-key-size
  given: {d: 40, F: 20, tau: 60}
  printed: {w_calc: 10, w: 10, t_calc: 6.67, t: 8, L_calc: 33.33, L: 34}
- id: flywheels/mass-from-power
  given: {P: 300, N: 90, revs: 1, C_E: 0.1, band: 0.5, k: 2}
  printed: {omega: 9.426, C_s: 0.01, work: 200, delta_E: 20, m: 5630}
- id: friction/flat-pivot-power
  given: {d: 180, W: 30, mu: 0.04, N: 120, theory: uniform pressure}
  printed: {R: 60, T: 72, P: 904.78}
- id: friction/plate-clutch-radii-springs
  given: {T: 500, ratio: 1.25, p_max: 0.07, mu: 0.3, n: 2, springs: 8, s: 40}
  printed: {r2: 190, r1: 273.5, W: 3970, s_total: 320, compression: 12.5}
  slips: {r1: 236.08}
- id: friction/plate-clutch-face-width
  given: {P: 7.5, N: 900, p: 0.07, mu: 0.25, n: 2, ratio: 4}
  printed: {omega: 94.26, T: 79.56, R: 113, w: 28.25, r1: 127.125, r2: 98.875}
- id: friction/cone-clutch-size
  given: {P: 90, N: 1500, alpha: 20, mu: 0.2, D: 375, p: 0.25}
  printed: {omega: 156, T: 577, R: 187.5, b: 52.2, radial_width: 18, r1: 196.5, r2: 178.5, W: 5045}
  slips: {omega: 157.08, W: 5225.68}
- id: governors/watt-height
  given: {N1: 50, N2: 100}
  printed: {h1: 358, h2: 89.5}
- id: governors/watt-speed-change-angle
  given: {form: open arm, L: 400, d: 25, theta1: 35, theta2: 30}
  printed: {h1: 363.4, h2: 389.7, N1: 49.63, N2: 47.92, speed_change: -3.44}
- id: governors/porter-range
  given: {m: 5, M: 30, L: 250, r1: 150, r2: 200}
  printed: {h1: 200, h2: 150, N1: 177, N2: 204.4, speed_range: 27.4}
- id: governors/porter-range-friction
  given: {m: 5, M: 30, L: 250, r1: 150, r2: 200, f: 20}
  printed: {h1: 200, h2: 150, N1: 177, N2: 204.4, speed_range: 27.4, N1_friction: 172, N2_friction: 210, range_friction: 38}
- id: governors/porter-offset-range
  given: {m: 5, M: 50, L_upper: 250, L_lower: 250, d_upper: 40, d_lower: 50, r1: 125, r2: 150, f: 40}
  printed: {tan_theta1: 0.362, tan_beta1: 0.315, k1: 0.87, N1: 157.6, tan_theta2: 0.49, tan_beta2: 0.436, k2: 0.891, N2: 181.1, speed_range: 23.5}
- id: governors/porter-friction-from-speed
  given: {m: 1.5, M: 25, L: 200, d: 40, theta1: 30, N1: 260, theta2: 45}
  printed: {r1: 140, h1: 243, f: 10, r2: 181.4, h2: 181.4, N_up: 300.9, N_down: 289.5}
- id: governors/porter-effort-power
  given: {m: 3, M: 15, L: 200, r1: 120, r2: 160, f: 0}
  printed: {h1: 160, h2: 120, N1: 183.2, N2: 212.5, speed_range: 29.3, lift: 80, c: 0.16, effort: 28.3, power: 2.19}
  slips: {N2: 211.491, power: 2.18536}
- id: governors/porter-effort-power
  given: {m: 3, M: 15, L: 200, r1: 120, r2: 160, f: 8}
  printed: {h1: 160, h2: 120, N1: 179, N2: 216.3, speed_range: 37.3, lift: 80, c: 0.208, effort: 38.4, power: 3.07}
- id: governors/porter-effort-power-percent
  given: {m: 6, M: 40, L_upper: 300, L_lower: 250, d_lower: 40, r: 150, rise: 1}
  printed: {theta: 30, beta: 26.1, k: 0.849, h: 260, N0: 157, effort: 4.56, power: 0.043}
- id: governors/porter-insensitiveness
  given: {m: 4, M: 18, L: 180, r1: 100, r2: 140, f: 15}
  printed: {h1: 149.7, h2: 113.1, N1: 181.3, N2: 208.6, speed_range: 27.3, insensitiveness: 6.95}
- id: governors/porter-controlling-force
  given: {m: 5, M: 30, L: 200, r1: 80, r2: 140, r_scale: 160, N_mark: 200}
  printed: {F1: 150, F2: 336, F_mark: 351, N1: 180, N2: 206}
  slips: {N1: 184.829, N2: 209.386}
- id: governors/proell-extension-length
  given: {m: 3, M: 30, L: 240, d: 30, a: 190, N0: 180}
  printed: {cos_theta: 0.792, h: 190, z: 304, extension: 104, tension: 223}
  slips: {h: 228.874, extension: 62.1257}
- id: governors/proell-oblique-range
  given: {m: 7.5, M: 80, L: 300, d_upper: 0, d_lower: 40, extension: 100, r1: 180, r2: 240}
  printed: {beta1: 27.82, k1: 0.704, z1: 365.3, N1: 165.3, chord: 391.2, gamma1: 20.97, beta2: 41.81, gamma2: 34.96, z2: 320.6, r_ball2: 264.2, c2: 298.1, N2: 175.9}
- id: governors/proell-insensitiveness
  given: {m: 8, M: 120, L: 180, d: 30, extension: 80, theta: 40, r_ball: 160, f: 30}
  printed: {b: 115.7, a: 137.9, r: 145.7, z: 216.6, N0: 217.7, N_up: 220.3, N_down: 215.1, dead_band: 5.2, insensitiveness: 2.39}
- id: governors/hartnell-stiffness
  given: {m: 3, M: 0, arm_ratio: 1, r1: 40, r2: 60, N1: 210, N2: 230}
  printed: {omega1: 22, omega2: 23.04, F1: 58.1, F2: 95.6, stiffness: 3.75, S1: 116.2, compression: 31}
  slips: {omega2: 24.0855}
- id: governors/hartnell-intermediate-speed
  given: {m: 1.2, a: 80, b: 40, r1: 70, r2: 105, N1: 420, N2: 436.8, r3: 95}
  printed: {omega1: 44, omega2: 45.76, F1: 162.6, F2: 263.8, stiffness: 23.14, S1: 650.4, compression: 28.1, F3: 234.9, N3: 433.5}
- id: governors/hartnell-ball-mass
  given: {M: 5, f: 35, arm_ratio: 1, r_mid: 75, N_mid: 360, lift: 30, response: 1, variation: 6}
  printed: {omega_mid: 37.7, m: 8.21, S1: 1223.2, S2: 2275.8, stiffness: 35.088, compression: 34.86}
- id: governors/hartnell-obliquity
  given: {m: 4, a: 100, b: 80, r1: 90, lift: 40, N1: 200, mean_to_range: 16, f: 15}
  printed: {N2: 212.9, r2: 140, a_vertical: 96.82, b_horizontal: 77.46, S1: 392.5, S2: 698, stiffness: 7.64, compression: 51.37, S_mid: 545.3, N_up: 210.8, N_down: 205.1, dead_band: 5.7}
  slips: {S1: 369.455, S2: 721.234}
- id: governors/hartnell-effort-power
  given: {m: 3, M: 4, a: 130, b: 80, r1: 60, N1: 240, stiffness: 20, lift: 50}
  printed: {r2: 141, F1: 113.7, F2: 420.4, N2: 301, S1: 330.3, compression: 16.5, effort: 500, power: 25}
- id: governors/hartnell-isochronous
  given: {m: 5, a: 140, b: 120, r_mid: 160, N_mid: 270, half_lift: 12, rise: 4}
  printed: {r1: 146, r2: 174, N2: 280.8, F_mid: 639.6, F2: 752.3, stiffness: 21.914, F1: 526.9, N1: 256.6, sensitiveness: 9, stiffness_isochronous: 10.88}
- id: governors/hartung-range
  given: {m: 4, M: 18, a: 84, b: 126, r_mid: 160, compression: 60, stiffness: 12, lift: 24}
  printed: {r0: 100, N_mid: 348.5, r1: 152, N1: 336.8, r2: 168, N2: 358.75, speed_range: 21.95, range_ratio: 0.063}
- id: governors/wilson-hartnell-auxiliary
  given: {m: 5, a: 100, b: 80, s_main: 0.4, lever_ratio: 1, r1: 100, N1: 200, lift: 8, rise: 6}
  printed: {omega1: 20.94, omega2: 22.2, r2: 110, F1: 219.2, F2: 271.1, s_auxiliary: 11.219}
- id: governors/pickering-speed
  given: {m: 25, width: 6, thickness: 0.12, L: 48, modulus: 200, r0: 8, lift: 0.6, gear_ratio: 10}
  printed: {second_moment: 0.000864, delta: 3.464, N_governor: 575, N_table: 57.5}
- id: governors/spring-gravity-stiffness
  given: {m: 1.6, M: 6.5, a: 120, b: 50, r1: 60, N1: 200, lift: 9, rise: 5}
  printed: {omega1: 20.94, S1: 107, c2: 21.6, r2: 81.6, omega2: 21.99, a2: 118, b2: 49.2, S2: 193.8, stiffness: 9.6}
- id: governors/inertia-spring-speed
  given: {m: 0.3, p: 40, L: 60, q: 25, stiffness: 4, theta1: 30, N1: 210, theta2: 40, alpha: 40}
  printed: {r1: 32.3, x1: 37, y1: 22.6, T1: 7.68, r2: 39, x2: 39.3, y2: 24.2, z2: 45, stretch: 7.9, T2: 39.28, F_inertia: 4.68, N2: 383}
  slips: {stretch: 8.24149, F_inertia: 0.468306}
- id: governors/controlling-force-line
  given: {m: 10, r1: 120, F1: 800, r2: 200, F2: 1500, r3: 150}
  printed: {slope: 8.75, intercept: -250, N3: 254.2, extra_tension: 250, N_isochronous: 282.5}
- id: gyroscope/overhung-disc-precession
  given: {m: 8, k: 150, L: 200, N: 250, spin: clockwise}
  printed: {I: 0.18, omega: 25.13, omega_p: 3.47, precession: clockwise}
  slips: {omega: 26.1799}
- id: gyroscope/disc-bearing-reactions
  given: {m: 4, k: 60, L: 80, N: 800, N_p: 50, spin: anticlockwise, precession: clockwise}
  printed: {I: 0.0144, omega: 83.78, omega_p: 5.24, C: 6.32, F_gyro: 79, F_weight: 19.6, lifted_end: A, R_A: 59.4, R_B: -98.6}
  slips: {R_A: -59.3368, R_B: 98.5768}
- id: gyroscope/aeroplane-turn
  given: {m: 450, k: 320, N: 2000, v: 240, R: 60, spin: clockwise, seen_from: rear, turn: left}
  printed: {I: 46.08, omega: 209.4, u: 66.67, omega_p: 1.11, C: 10713, effect: nose rises}
- id: gyroscope/aeroplane-turn
  given: {m: 450, k: 320, N: 2000, v: 240, R: 60, spin: clockwise, seen_from: rear, turn: right}
  printed: {effect: nose dips}
- id: gyroscope/aeroplane-turn
  given: {m: 450, k: 320, N: 2000, v: 240, R: 60, spin: clockwise, seen_from: front, turn: left}
  printed: {effect: nose dips}
- id: gyroscope/aeroplane-turn
  given: {m: 450, k: 320, N: 2000, v: 240, R: 60, spin: clockwise, seen_from: front, turn: right}
  printed: {effect: nose rises}
- id: gyroscope/ship-three-motions
  given: {m: 2200, k: 320, N: 1800, spin: clockwise, v: 25, R: 250, turn: starboard, omega_pitch: 0.8, pitch: bow rising, omega_roll: 0.1}
  printed: {I: 225.3, omega: 188.5, omega_steer: 0.0278, C_steer: 1180, effect_steer: bow dips, C_pitch: 33972, effect_pitch: bow swings to starboard, C_roll: 4246.5, effect_roll: no effect}
  slips: {C_roll: 0.0}
- id: gyroscope/ship-three-motions-harmonic
  given: {m: 2500, k: 400, N: 3200, spin: anticlockwise, v: 27.9, R: 80, turn: port, phi: 5, T: 40, pitch: bow falling, omega_roll: 0.4}
  printed: {I: 400, omega: 335, omega_steer: 0.097, C_steer: 12981, effect_steer: bow dips, omega_0: 0.157, omega_pitch: 0.0137, C_pitch: 1837.5, effect_pitch: bow swings to starboard, C_roll: 5360, effect_roll: no effect, alpha_max: 0.00215}
  slips: {C_roll: 0.0}
- id: gyroscope/four-wheeler-limiting-speed
  given: {m: 2200, h: 550, w: 1.5, D: 660, I_w: 2.4, n_e: 1, I_e: 1.2, G: 3, sense: same, R: 80}
  printed: {R_static: 5395.5, c_wheels: 0.364, c_engine: 0.136, c_gyro: 0.5, p_gyro: 0.167, c_cent: 15.125, p_cent: 5.042, u_max: 32.18, v_max: 115.9}
- id: gyroscope/car-wheel-loads
  given: {M: 2200, b: 2.4, w: 1.4, h: 600, x: 1.4, D: 800, I_w: 0.7, m_e: 140, k_e: 150, G: 5, spin: clockwise, v: 72, R: 100, turn: left}
  printed: {W_front: 6295, W_rear: 4496, C_wheels: 28, P_wheels: 10, C_engine: 157.5, P_engine: 32.8, C_cent: 5280, P_cent: 1886, R_front_left: 4431.8, R_front_right: 8223.8, R_rear_left: 2567.2, R_rear_right: 6359.2}
- id: gyroscope/car-wheel-loads
  given: {M: 2200, b: 2.4, w: 1.4, h: 600, x: 1.4, D: 800, I_w: 0.7, m_e: 140, k_e: 150, G: 5, spin: clockwise, v: 72, R: 100, turn: right}
  printed: {R_front_left: 8158.2, R_front_right: 4366.2, R_rear_left: 6424.8, R_rear_right: 2632.8}
- id: gyroscope/banked-track-rail-loads
  given: {M: 1800, w: 1.6, h: 950, D: 600, m_a: 180, k: 240, v: 36, R: 24, beta: 10}
  printed: {u: 10, R_total: 18692, R_inner: 6781, R_outer: 11911, C: 283.6, P_wheel: 88.6, load_inner: 6692.4, load_outer: 11999.6}
  slips: {load_inner: 6603.91, load_outer: 12088.2}
- id: gyroscope/two-wheeler-heel-angle
  given: {m: 180, h: 580, D: 600, I_w: 1.2, I_e: 0.2, G: 5, sense: same, v: 54, R: 35}
  printed: {u: 15, C_gyro: 72.86, C_cent: 671.14, C_over: 744, C_weight: 1024, theta: 36}
- id: gyroscope/skewed-disc-couple
  given: {m: 50, D: 800, theta: 1.5, N: 840}
  printed: {omega: 88, C: 405.3}
- id: shafts/diameter-from-power
  given: {P: 560, N: 300, tau: 60}
  printed: {T: 17834.39, d: 114.8}
- id: shafts/diameter-for-peak-torque
  given: {P: 1000, N: 240, excess: 20, tau: 60}
  printed: {T_mean: 39788.74, T_max: 47746.488, d_calc: 159.44, d: 160}
- id: shafts/diameter-from-twist
  given: {T: 9.6, L: 2000, twist: 2, G: 80}
  printed: {theta: 0.0349, J: 6876.79, d: 16.26, tau: 11.38}
- id: shafts/muff-coupling
  given: {P: 40, N: 350, excess: 25, tau_shaft: 30, tau_allowed: 15}
  printed: {T_mean: 1091.35, T_max: 1364.19, d: 70, L_sleeve: 245, tau_sleeve: 2.03, w_calc: 17.5, w: 18, t_calc: 11.6, t: 12, L_key: 122.5}
- id: shafts/flange-coupling
  given: {d: 100, T: 5000, tau: 50}
  printed: {D_hub: 200, L_hub: 150, D_flange: 400, t_flange: 50, w_key: 25, L_key: 150, n: 6, D_pitch: 300, d_bolt_calc: 11.89, d_bolt: 12}
- id: vibration/shaft-single-load
  given: {d: 50, L: 0.75, m: 90, a: 0.25, E: 200}
  printed: {I: 3.07e-07, b: 0.5, delta: 0.1, f_n: 49.85}
- id: vibration/dunkerley-three-loads
  given: {d: 50, L: 3, W1: 1000, W2: 1500, W3: 750, a1: 1, a2: 2, a3: 2.5, E: 200}
  printed: {I: 3.07e-07, delta1: 7.24, delta2: 10.86, delta3: 2.12, f_n: 3.5}
- id: vibration/whirling-speed
  given: {d: 20, L: 0.6, m: 1, rho: 40000, E: 200}
  printed: {I: 7.855e-09, m_s: 12.6, delta: 0.028, delta_s: 0.133, f_n: 43.3, N_c: 2598}
