format: 1
title: What every shape shares
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: Tension, the column curve and the checks of shear. Each kind supplies its slenderness and its Q.
abstract: yes
required: [slenderness, column_slenderness, Q, shear_capacity_x, shear_capacity_y]
member: steel-shape
basis: service
not_checked:
  - torsion
  - web crippling and other local loads
  - stiffeners
  - holes in flanges
  - block shear
  - connections
  - fatigue
  - deflection

notes:
  - message: >-
      This check adds no one-third increase for wind or earthquake. In a job under
      asce-7-88/asd, it is the factor 0.75 on a combination, and must not be taken again.

steps:
  E: {title: Modulus of elasticity, symbol: E, unit: ksi, clause: E2, expr: "29000[ksi]"}

  # Chapter D, tension
  r_least: {title: Least radius of gyration, symbol: "r_{\\mathrm{min}}", unit: in, follows_from: geometry, when: P < 0, expr: "min(rx, ry)"}
  in_tension: {title: Tension, clause: D1, use: ./d1-tension, pass: [Fy, A, Fu, Ae_net]}
  tension_capacity: {title: Allowable tension, symbol: P_t, unit: kip, clause: D1, expr: in_tension.Ft * A}

  # Chapter E, compression
  column: {title: Column curve, clause: E2, use: ./e2-column, pass: [Q, E, Fy], with: {slenderness: column_slenderness}}
  Fa: {title: Allowable stress in compression, symbol: F_a, unit: ksi, clause: E2, expr: column.Fa}
  axial_capacity: {title: Allowable compression, symbol: P_a, unit: kip, clause: E2, expr: Fa * A}

  # Chapter F, shear
  Fv:
    title: Allowable shear stress where nothing buckles
    symbol: F_v
    unit: ksi
    clause: F4-1
    note: >-
      Derived: outside the web of an I shape or a channel, it is set against the peak stress. That is
      1.5 times the mean in a flange, a stem or a leg, and twice the mean in a round tube.
    expr: 0.40 * Fy

limits:
  slenderness_range:
    title: Slenderness is at most 200
    require: slenderness <= 200
    otherwise: caution
    clause: B7
    message: The slenderness is over 200. That matters if any load case compresses this member.
  tie_slenderness:
    title: L/r in tension is at most 300
    when: P < 0
    require: L / r_least <= 300
    otherwise: caution
    clause: B7
    message: L/r is over 300, so this tie may sag or vibrate.

checks:
  shear_y: {title: Shear along y, when: Vy != 0, demand: abs(Vy), capacity: shear_capacity_y, clause: F4}
  shear_x: {title: Shear along x, when: Vx != 0, demand: abs(Vx), capacity: shear_capacity_x, clause: F4}
