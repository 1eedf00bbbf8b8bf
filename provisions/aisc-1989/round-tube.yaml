format: 1
title: Round tube under axial load, bending and shear, by allowable stress
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: >-
  For round HSS and pipe, with the full wall. The section has no principal axes, so the two bending
  terms, each amplified by itself, add as the root of their squares, and so do the two shears. There is
  no one-third increase for wind or earthquake.
extends: ./symmetric-shape
member: round-tube
swap: {aisc-1989/h1-interaction: ./h1-round-interaction}
not_checked:
  - torsion
  - concentrated forces on the wall
  - block shear
  - connections
  - fatigue
  - deflection

steps:
  t_design:
    title: Design wall thickness
    symbol: t_d
    unit: in
    follows_from: geometry
    note: The 1989 rules use the full wall, whether nominal or measured.
    expr: t
  compact_limit: {title: Largest ratio of a compact wall, symbol: \lambda_p, clause: Table B5.1, empirical: {Fy: ksi}, expr: 3300 / Fy}
  compact: {title: The wall is compact, symbol: "\\mathrm{compact}", clause: Table B5.1, expr: wall_ratio <= compact_limit}

  # Chapter E, compression
  Fe: {title: Least elastic buckling stress, symbol: F_e, unit: ksi, clause: E2, expr: "min(Fex, Fey)"}
  Q: {title: Reduction for slender elements, symbol: Q, clause: Appendix B5.2, note: A slender wall has a limit on Fa instead., expr: 1.0}
  Fa_wall:
    title: Allowable stress of a slender wall
    symbol: F_{aw}
    unit: ksi
    clause: A-B5-9
    evidence: unconfirmed
    when: not compact
    empirical: {Fy: ksi}
    expr: 662 / wall_ratio + 0.40 * Fy

  # Chapter F, bending and shear
  Fbx: {title: Allowable bending stress about x, symbol: "F_{bx}", unit: ksi, clause: F3-1, when: compact, expr: 0.66 * Fy}
  Fby: {title: Allowable bending stress about y, symbol: "F_{by}", unit: ksi, clause: F3-1, when: compact, expr: Fbx}
  moment_capacity_x: {title: Allowable moment about x, symbol: "M_{ax}", unit: kip*ft, clause: F3, when: compact, expr: Fbx * Sx}
  moment_capacity_y: {title: Allowable moment about y, symbol: "M_{ay}", unit: kip*ft, clause: F3, when: compact, expr: Fby * Sy}
  shear_capacity_x: {title: Allowable shear along x, symbol: "V_{ax}", unit: kip, clause: F4, expr: Fv * A / 2}
  shear_capacity_y: {title: Allowable shear along y, symbol: "V_{ay}", unit: kip, clause: F4, expr: Fv * A / 2}

replace:
  column_slenderness: {clause: E2, expr: pi * sqrt(E / Fe)}
  Fa:
    unit: ksi
    cases:
      - {when: compact, expr: column.Fa, clause: E2}
      - {when: not compact, expr: "min(column.Fa, Fa_wall)", clause: Appendix B5.2}
  Fy_reduced: {unit: ksi, clause: H1-2, expr: Fy}

remove: [shear_x, shear_y]

limits:
  wall_range:
    title: D/t is below 13,000/Fy
    empirical: {Fy: ksi}
    require: wall_ratio < 13000 / Fy
    otherwise: out-of-scope
    clause: Appendix B5.2
    message: The wall is too thin for the rules of round tubes. Use a thicker one, or check it as a shell.
  compact_in_bending:
    title: A tube that is bent is compact
    when: Mx_max > 0 or My_max > 0
    require: wall_ratio <= compact_limit
    otherwise: out-of-scope
    clause: Table B5.1
    message: This edition gives no bending stress for a round tube whose D/t is over 3,300/Fy.

checks:
  shear:
    title: Resultant shear
    when: Vx != 0 or Vy != 0
    ratio: sqrt((Vx / shear_capacity_x)^2 + (Vy / shear_capacity_y)^2)
    clause: F4

examples: round-tube.examples.yaml
