format: 1
title: Rectangular tube under axial load, bending, shear and torsion
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: >-
  LRFD on factored loads, ASD on service loads. This edition reduces a slender column by the factor
  Q, at a stress f that is solved for; pin f to Fy (@f=46ksi) for the shortcut that it permits. It
  has no lateral-torsional buckling rule for tubes.
extends: common/rect-tube-section
basis: either
not_checked:
  - lateral-torsional buckling
  - loads between the ends
  - concentrated forces on the walls
  - connections
  - fatigue
  - deflection

steps:
  # Chapter B, design requirements
  design_wall: {title: Wall thickness, clause: B4.2, use: ./b4-design-wall, pass: [t, wall]}
  t_design: {title: Design wall thickness, symbol: t_d, unit: in, clause: B4.2, expr: design_wall.t_design}
  E: {title: Modulus of elasticity, symbol: E, unit: ksi, clause: E3, expr: "29000[ksi]"}
  factors: {title: Design method, clause: B3, use: ./b3-factors}
  walls:
    title: Walls in axial compression
    clause: Table B4.1a
    use: ./b4-compression
    pass: [E, Fy]
    with: {element: tube-wall}
  flanges:
    title: Walls as flanges
    clause: Table B4.1b
    use: ./b4-flexure
    labels: {part: f}
    pass: [E, Fy]
    with: {element: tube-flange}
  webs:
    title: Walls as webs
    clause: Table B4.1b
    use: ./b4-flexure
    labels: {part: w}
    pass: [E, Fy]
    with: {element: tube-web}
  wall_ratio:
    title: Flat width over thickness, longer walls
    symbol: \lambda_t
    clause: B4.1
    expr: max(b_ratio, d_ratio)
  bent_or_twisted:
    title: There is a moment, a shear or a torque
    symbol: \mathrm{bent or twisted}
    follows_from: statics
    expr: Mx_max > 0 or My_max > 0 or Vx != 0 or Vy != 0 or T != 0
  axial_only:
    title: Only the axial strengths apply
    symbol: \mathrm{axial only}
    clause: Table B4.1b
    note: >-
      Chapters D and E hold for a wall of any slenderness. The other strengths are not given past
      the limit for a noncompact web.
    expr: wall_ratio > webs.lambda_r and not bent_or_twisted

  # Chapter D, tension
  in_tension: {title: Tension, clause: D2, use: ./d2-tension, pass: [Fy, A, Fu, Ae_net]}
  tension_capacity: {title: Available tensile strength, symbol: P_t, unit: kip, clause: D2, expr: in_tension.Pt}

  # Chapter E, compression
  elastic: {title: Flexural buckling, clause: E3, use: ./e3-elastic-stress, pass: [slenderness, E]}
  f:
    title: Stress on the effective area, Pn/Ae
    symbol: f
    unit: ksi
    clause: E7.2
    note: Where E7-18 starts to apply there can be two roots, within 0.1%. Either will do.
    solve: f == column.Fcr * A / Ae
    between: [0, Fy]
  wall_b:
    title: Effective width of the b walls
    clause: E7.2
    use: ./tube-wall
    pass: [E, f]
    with: {ratio: b_ratio, slender_limit: walls.lambda_r, t: t_design}
  wall_d:
    title: Effective width of the d walls
    clause: E7.2
    use: ./tube-wall
    pass: [E, f]
    with: {ratio: d_ratio, slender_limit: walls.lambda_r, t: t_design}
  Ae: {title: Effective area, symbol: A_e, unit: in^2, clause: E7, expr: A - 2 * wall_b.lost - 2 * wall_d.lost}
  Q: {title: Reduction for slender walls, symbol: Q, clause: E7.2, expr: Ae / A}
  column:
    title: Column with slender walls
    clause: E7
    use: ./e7-slender-column
    pass: [Q, slenderness, E, Fy]
    with: {Fe: elastic.Fe}
  Pn: {title: Nominal compressive strength, symbol: P_n, unit: kip, clause: E7-1, expr: column.Fcr * A}
  axial_capacity:
    title: Available compressive strength
    symbol: P_c
    unit: kip
    clause: E1
    expr: if(basis == 'factored', factors.phi_c * Pn, Pn / factors.Omega_c)

  # Chapter F, flexure
  about_x:
    title: Bending about x
    clause: F7
    when: not axial_only
    use: ./f7-tube-flexure
    labels: {axis: x}
    pass: [A, E, Fy]
    with: {B: b, H: d, t: t_design, I: Ix, S: Sx, flange_ratio: b_ratio, web_ratio: d_ratio,
           lambda_pf: flanges.lambda_p, lambda_rf: flanges.lambda_r,
           lambda_pw: webs.lambda_p, lambda_rw: webs.lambda_r}
  Mnx: {title: Nominal flexural strength about x, symbol: "M_{nx}", unit: kip*ft, clause: F7, when: not axial_only, expr: about_x.Mn}
  moment_capacity_x:
    title: Available flexural strength about x
    symbol: M_{cx}
    unit: kip*ft
    clause: F1
    when: not axial_only
    expr: if(basis == 'factored', factors.phi_b * Mnx, Mnx / factors.Omega_b)
  about_y:
    title: Bending about y
    clause: F7
    when: not axial_only
    use: ./f7-tube-flexure
    labels: {axis: y}
    pass: [A, E, Fy]
    with: {B: d, H: b, t: t_design, I: Iy, S: Sy, flange_ratio: d_ratio, web_ratio: b_ratio,
           lambda_pf: flanges.lambda_p, lambda_rf: flanges.lambda_r,
           lambda_pw: webs.lambda_p, lambda_rw: webs.lambda_r}
  Mny: {title: Nominal flexural strength about y, symbol: "M_{ny}", unit: kip*ft, clause: F7, when: not axial_only, expr: about_y.Mn}
  moment_capacity_y:
    title: Available flexural strength about y
    symbol: M_{cy}
    unit: kip*ft
    clause: F1
    when: not axial_only
    expr: if(basis == 'factored', factors.phi_b * Mny, Mny / factors.Omega_b)

  # Chapter G, shear
  webs_y:
    title: Shear along the depth d
    clause: G5
    when: not axial_only
    use: ./g5-tube-shear
    pass: [E, Fy]
    with: {H: d, t: t_design, ratio: d_ratio}
  Vny: {title: Nominal shear strength along d, symbol: "V_{ny}", unit: kip, clause: G5, when: not axial_only, expr: webs_y.Vn}
  shear_capacity_y:
    title: Available shear strength along d
    symbol: V_{cy}
    unit: kip
    clause: G1
    when: not axial_only
    expr: if(basis == 'factored', factors.phi_v * Vny, Vny / factors.Omega_v)
  webs_x:
    title: Shear along the width b
    clause: G5
    when: not axial_only
    use: ./g5-tube-shear
    pass: [E, Fy]
    with: {H: b, t: t_design, ratio: b_ratio}
  Vnx: {title: Nominal shear strength along b, symbol: "V_{nx}", unit: kip, clause: G5, when: not axial_only, expr: webs_x.Vn}
  shear_capacity_x:
    title: Available shear strength along b
    symbol: V_{cx}
    unit: kip
    clause: G1
    when: not axial_only
    expr: if(basis == 'factored', factors.phi_v * Vnx, Vnx / factors.Omega_v)

  # Appendix 8 and Chapter H, combined forces and torsion
  second_order_x:
    title: Second-order moment about x
    clause: Appendix 8
    use: ./appendix-8-second-order
    labels: {axis: x}
    pass: [P, E, analysis]
    with: {M: Mx_max, q: qx, I: Ix, L: Lx, L_member: L, K: Kx, sway: sway_x, alpha: factors.alpha}
  second_order_y:
    title: Second-order moment about y
    clause: Appendix 8
    use: ./appendix-8-second-order
    labels: {axis: y}
    pass: [P, E, analysis]
    with: {M: My_max, q: qy, I: Iy, L: Ly, L_member: L, K: Ky, sway: sway_y, alpha: factors.alpha}
  interaction:
    title: Axial force and bending
    clause: H1
    use: ./h1-interaction
    checks: yes
    pass: [P]
    with: {Pc: axial_capacity, Pt: tension_capacity, Mrx: second_order_x.Mr, Mry: second_order_y.Mr,
           Mcx: moment_capacity_x, Mcy: moment_capacity_y}
  in_torsion:
    title: Torsion
    clause: H3.1
    when: not axial_only
    use: ./h3-tube-torsion
    pass: [b, d, E, Fy]
    with: {t: t_design, ratio: wall_ratio}
  Tc:
    title: Available torsional strength
    symbol: T_c
    unit: kip*ft
    clause: H3.1
    when: not axial_only
    expr: if(basis == 'factored', factors.phi_T * in_torsion.Tn, in_torsion.Tn / factors.Omega_T)
  shear_ratio:
    title: Required over available shear strength, the larger
    symbol: v
    clause: H3.2
    when: not axial_only
    expr: max(abs(Vx) / shear_capacity_x, abs(Vy) / shear_capacity_y)
  with_torsion:
    title: Torsion with other forces
    clause: H3.2
    when: not axial_only
    use: ./h3-interaction
    checks: yes
    pass: [T, Tc, shear_ratio]
    with: {axial_ratio: interaction.axial_ratio, bending_ratio: interaction.bending_ratio}

limits:
  wall_range:
    title: No wall is slender as a web, or the load is axial
    require: wall_ratio <= webs.lambda_r or not bent_or_twisted
    otherwise: out-of-scope
    clause: Table B4.1b
    message: >-
      A wall is past the limit for a noncompact web. Such a tube is covered here under axial force
      alone, with no moment, shear or torque. Use a thicker wall.
  slenderness_range:
    title: Slenderness is at most 200
    require: slenderness <= 200
    otherwise: caution
    clause: E2
    message: >-
      The slenderness is over 200. That matters if any load case compresses this member; one that
      is only ever in tension should preferably keep L/r within 300 (D1).

checks:
  shear_y: {title: Shear along the depth d, when: Vy != 0, demand: abs(Vy), capacity: shear_capacity_y, clause: G5}
  shear_x: {title: Shear along the width b, when: Vx != 0, demand: abs(Vx), capacity: shear_capacity_x, clause: G5}

notes:
  - when: axial_only
    message: >-
      A wall is past the limit for a noncompact web, so no strength in bending, shear or torsion is
      given.

causes:
  amplifier_x: second_order_x.B1
  amplifier_y: second_order_y.B1

old_names: ./rect-tube-old-names
examples: rect-tube.examples.yaml
