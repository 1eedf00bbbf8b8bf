format: 1
title: Round tube under axial load, bending, shear and torsion
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: >-
  LRFD on factored loads, ASD on service loads. For round HSS and pipe. The section has no principal
  axes, so the two bending terms, each amplified by itself, add as the root of their squares, and so
  do the two shears. The shear span Lv is taken as L, which is on the safe side.
extends: ./symmetric-shape
member: round-tube
not_checked:
  - concentrated forces on the wall
  - block shear
  - connections
  - fatigue
  - deflection

steps:
  # Chapter B, design requirements
  design_wall: {title: Wall thickness, clause: B4.2, use: ./b4-design-wall, pass: [t, wall]}
  t_design: {title: Design wall thickness, symbol: t_d, unit: in, clause: B4.2, expr: design_wall.t_design}

  # Chapter E, compression
  Fe: {title: Least elastic buckling stress, symbol: F_e, unit: ksi, clause: E3, expr: "min(elastic_x.Fe, elastic_y.Fe)"}
  column: {title: Slender wall, clause: E7, use: ./e7-round-tube, pass: [wall_ratio, A, Fe, Fn, E, Fy]}
  Q: {title: Reduction for a slender wall, symbol: Q, clause: E7, expr: column.Q}
  Pn: {title: Nominal compressive strength, symbol: P_n, unit: kip, clause: E1, expr: column.Pn}

  # Chapter F, flexure
  bending: {title: Bending, clause: F8, use: ./f8-round-tube, pass: [wall_ratio, E, Fy], with: {S: Sx, Z: Zx}}
  Mn: {title: Nominal flexural strength, symbol: M_n, unit: kip*ft, clause: F8, expr: bending.Mn}
  Mnx: {title: Nominal flexural strength about x, symbol: "M_{nx}", unit: kip*ft, clause: F8, expr: Mn}
  Mny: {title: Nominal flexural strength about y, symbol: "M_{ny}", unit: kip*ft, clause: F8, expr: Mn}

  # Chapter G, shear
  in_shear: {title: Shear, clause: G6, use: ./g6-round-tube, pass: [D, wall_ratio, A, E, Fy], with: {Lv: L}}
  Vnx: {title: Nominal shear strength along x, symbol: "V_{nx}", unit: kip, clause: G6, expr: in_shear.Vn}
  Vny: {title: Nominal shear strength along y, symbol: "V_{ny}", unit: kip, clause: G6, expr: in_shear.Vn}
  shear_ratio:
    title: Resultant shear over the available strength
    symbol: v
    clause: G6
    expr: sqrt((Vx / shear_capacity_x)^2 + (Vy / shear_capacity_y)^2)

  # Chapter H, torsion
  in_torsion: {title: Torsion, clause: H3.1, use: ./h3-round-torsion, pass: [L, D, wall_ratio, E, Fy], with: {S: Sx}}
  Tn: {title: Nominal torsional strength, symbol: T_n, unit: kip*ft, clause: H3.1, expr: in_torsion.Tn}
  Tc:
    title: Available torsional strength
    symbol: T_c
    unit: kip*ft
    clause: H3.1
    expr: if(basis == 'factored', factors.phi_T * Tn, Tn / factors.Omega_T)
  with_torsion:
    title: Torsion with other forces
    clause: H3.2
    use: ./h3-interaction
    checks: yes
    pass: [T, Tc, shear_ratio]
    with: {axial_ratio: interaction.axial_ratio, bending_ratio: interaction.bending_ratio}

replace:
  interaction.bending_ratio:
    title: Resultant moment over the available strength
    clause: H1.1
    expr: sqrt((second_order_x.Mr / moment_capacity_x)^2 + (second_order_y.Mr / moment_capacity_y)^2)

remove: [shear_x, shear_y]

limits:
  wall_range:
    title: D/t is below 0.45 E/Fy
    require: wall_ratio < 0.45 * E / Fy
    otherwise: out-of-scope
    clause: F8
    message: The wall is too thin for the rules of round tubes. Use a thicker one, or check it as a shell.

checks:
  shear: {title: Resultant shear, when: Vx != 0 or Vy != 0, ratio: shear_ratio, clause: G6}

examples: round-tube.examples.yaml
