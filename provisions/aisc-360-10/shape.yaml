format: 1
title: What every shape shares
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: >-
  Tension, the column curve, and the available strengths in compression and shear. Each kind supplies
  its elastic buckling stress and its nominal strengths, and checks them.
abstract: yes
required: [slenderness, Fe, Pn, Vnx, Vny]
member: steel-shape
basis: either
not_checked:
  - torsion
  - web crippling and other local loads
  - stiffeners
  - holes in flanges
  - block shear
  - connections
  - fatigue
  - deflection

steps:
  E: {title: Modulus of elasticity, symbol: E, unit: ksi, clause: E3, expr: "29000[ksi]"}
  factors: {title: Design method, clause: B3, use: ./b3-factors}

  # Chapter D, tension
  r_least: {title: Least radius of gyration, symbol: "r_{\\mathrm{min}}", unit: in, follows_from: geometry, when: P < 0, expr: "min(rx, ry)"}
  in_tension: {title: Tension, clause: D2, use: ./d2-tension, pass: [Fy, A, Fu, Ae_net]}
  tension_capacity: {title: Available tensile strength, symbol: P_t, unit: kip, clause: D2, expr: in_tension.Pt}

  # Chapter E, compression
  curve: {title: Column curve, clause: E3, use: ./e3-column-curve, pass: [Fe, E, Fy]}
  Fn: {title: Buckling stress of the gross section, symbol: F_n, unit: ksi, clause: E3, expr: curve.Fn}
  axial_capacity:
    title: Available compressive strength
    symbol: P_c
    unit: kip
    clause: E1
    expr: if(basis == 'factored', factors.phi_c * Pn, Pn / factors.Omega_c)

  # Chapter G, shear
  shear_capacity_y:
    title: Available shear strength along y
    symbol: V_{cy}
    unit: kip
    clause: G1
    expr: if(basis == 'factored', factors.phi_v * Vny, Vny / factors.Omega_v)
  shear_capacity_x:
    title: Available shear strength along x
    symbol: V_{cx}
    unit: kip
    clause: G1
    expr: if(basis == 'factored', factors.phi_v * Vnx, Vnx / factors.Omega_v)

limits:
  slenderness_range:
    title: Slenderness is at most 200
    require: slenderness <= 200
    otherwise: caution
    clause: E2
    message: The slenderness is over 200. That matters if any load case compresses this member.
  tie_slenderness:
    title: L/r in tension is at most 300
    when: P < 0
    require: L / r_least <= 300
    otherwise: caution
    clause: D1
    message: L/r is over 300, so this tie may sag or vibrate.

checks:
  shear_y: {title: Shear along y, when: Vy != 0, demand: abs(Vy), capacity: shear_capacity_y, clause: G1}
  shear_x: {title: Shear along x, when: Vx != 0, demand: abs(Vx), capacity: shear_capacity_x, clause: G1}
