format: 1
title: Buckling resistance of a member, with Annex B
source:
  document: EN 1993-1-1:2005, Eurocode 3 - Design of steel structures - General rules and rules for buildings
  short: EN 1993-1-1
  year: 2005
  status: current
  evidence: secondary
note: A second-order analysis changes none of the factors.
abstract: yes
extends: ./6-2-cross-section
required: [curve_x, curve_y, chi_LT, kyx]

steps:
  # 6.3.1, compression
  column_x:
    title: Flexural buckling about the major axis
    clause: 6.3.1.2
    use: ./6-3-1-column-curve
    labels: {mode: y}
    pass: [Fy]
    with: {area: A_eff, Ncr: Nx, curve: curve_x}
  Nb_x:
    title: Buckling resistance, major axis
    symbol: N_{b,y,Rd}
    unit: kN
    clause: Eq. 6.47, 6.48
    expr: column_x.chi * A_eff * Fy / national.gamma_M1
  column_y:
    title: Flexural buckling about the minor axis
    clause: 6.3.1.2
    use: ./6-3-1-column-curve
    labels: {mode: z}
    pass: [Fy]
    with: {area: A_eff, Ncr: Ny, curve: curve_y}
  Nb_y:
    title: Buckling resistance, minor axis
    symbol: N_{b,z,Rd}
    unit: kN
    clause: Eq. 6.47, 6.48
    expr: column_y.chi * A_eff * Fy / national.gamma_M1

  # 6.3.2, bending
  Mb: {title: Buckling resistance moment, symbol: "M_{b,Rd}", unit: kN*m, clause: Eq. 6.55, expr: chi_LT * Wx * Fy / national.gamma_M1}
  moment_capacity_x:
    title: Bending resistance, major axis
    symbol: M_{y,Rd}
    unit: kN*m
    clause: 6.3.2.1
    expr: min(Mc_x, Mb)

  # 6.3.3, bending and compression. A section that is Class 4 in compression alone, but not under
  # its moments, counts with its whole area.
  whole_x:
    title: Flexural buckling of the whole area, major axis
    clause: Table 6.7
    when: P > 0 and Ai > A_eff
    use: ./6-3-1-column-curve
    labels: {mode: y}
    pass: [Fy]
    with: {area: Ai, Ncr: Nx, curve: curve_x}
  whole_y:
    title: Flexural buckling of the whole area, minor axis
    clause: Table 6.7
    when: P > 0 and Ai > A_eff
    use: ./6-3-1-column-curve
    labels: {mode: z}
    pass: [Fy]
    with: {area: Ai, Ncr: Ny, curve: curve_y}
  nx:
    title: Compression over the buckling resistance, major axis
    symbol: n_y
    clause: 6.3.3
    cases:
      - {when: P <= 0, expr: 0}
      - {when: P > 0 and Ai > A_eff, expr: P / (whole_x.chi * Ai * Fy / national.gamma_M1)}
      - otherwise: P / Nb_x
  ny:
    title: Compression over the buckling resistance, minor axis
    symbol: n_z
    clause: 6.3.3
    cases:
      - {when: P <= 0, expr: 0}
      - {when: P > 0 and Ai > A_eff, expr: P / (whole_y.chi * Ai * Fy / national.gamma_M1)}
      - otherwise: P / Nb_y

  # Annex B. Holding a slenderness to 1 gives the bounds that its tables put on each factor.
  lambda_x:
    title: Slenderness for the interaction factors, major axis
    symbol: \bar{\lambda}_{y,B}
    clause: Table B.1
    expr: min(sqrt(Ai * Fy / Nx), 1)
  lambda_y:
    title: Slenderness for the interaction factors, minor axis
    symbol: \bar{\lambda}_{z,B}
    clause: Table B.1
    expr: min(sqrt(Ai * Fy / Ny), 1)
  Cmx:
    title: Equivalent uniform moment factor, major axis
    symbol: C_{my}
    clause: Table B.3
    expr: if(sway_x, 0.9, max(0.6 + 0.4 * qx_braced, 0.4))
  Cmy:
    title: Equivalent uniform moment factor, minor axis
    symbol: C_{mz}
    clause: Table B.3
    expr: if(sway_y, 0.9, max(0.6 + 0.4 * qy_braced, 0.4))
  kxx:
    title: Interaction factor, major-axis moment in major-axis buckling
    symbol: k_{yy}
    clause: Table B.1
    cases:
      - {when: plastic_class, expr: Cmx * (1 + (lambda_x - 0.2) * nx)}
      - {when: not plastic_class, expr: Cmx * (1 + 0.6 * lambda_x * nx)}
  kyy:
    title: Interaction factor, minor-axis moment in minor-axis buckling
    symbol: k_{zz}
    clause: Table B.1
    cases:
      - {when: plastic_class and i_shape, expr: Cmy * (1 + (2 * lambda_y - 0.6) * ny)}
      - {when: plastic_class and not i_shape, expr: Cmy * (1 + (lambda_y - 0.2) * ny)}
      - {when: not plastic_class, expr: Cmy * (1 + 0.6 * lambda_y * ny)}
  kxy:
    title: Interaction factor, minor-axis moment in major-axis buckling
    symbol: k_{yz}
    clause: Table B.1
    expr: if(plastic_class, 0.6 * kyy, kyy)
  minor_ratio:
    title: Minor-axis moment over its resistance in buckling
    symbol: m'_z
    clause: 6.3.3
    expr: bending_ratio_y * national.gamma_M1 / national.gamma_M0
  eq_6_61:
    title: Interaction, buckling about the major axis
    symbol: u_{6.61}
    clause: Eq. 6.61
    expr: nx + kxx * bending_ratio_x + kxy * minor_ratio
  eq_6_62:
    title: Interaction, buckling about the minor axis
    symbol: u_{6.62}
    clause: Eq. 6.62
    expr: ny + kyx * bending_ratio_x + kyy * minor_ratio
  interacts:
    title: The member carries more than one of compression and the two moments
    symbol: \mathrm{interaction}
    clause: 6.3.3
    note: With compression or a major-axis moment alone, the two equations add nothing to its own check.
    expr: not overloaded and (My_max > 0 or (Mx_max > 0 and P > 0))

limits:
  sway_length:
    title: K is above 1 on an axis that sways
    when: (sway_x or sway_y) and P >= 0 and analysis == 'first-order'
    require: (Kx > 1 or not sway_x) and (Ky > 1 or not sway_y)
    otherwise: out-of-scope
    clause: 5.2.2(8)
    message: >-
      With first-order forces, a column that sways needs the buckling length of its frame. Give Kx or
      Ky above 1, or forces from an analysis with sway imperfections and analysis=second-order.
  lengths_by_letter:
    title: Ly and Lz are not the Eurocode's two buckling lengths
    when: given(Ly) and given(Lz)
    require: given(Lx)
    otherwise: caution
    follows_from: geometry
    message: >-
      Ly is taken about the minor axis, and Lz for twist alone. If they are the Eurocode's Lcr,y and
      Lcr,z, give them as Lx and Ly. If not, give Lx too.

checks:
  compression: {title: Compression, when: P >= 0, demand: P, capacity: axial_capacity, clause: 6.3.1.1}
  bending_x: {title: Bending about the major axis, when: Mx_max > 0, demand: Mx_max, capacity: moment_capacity_x, clause: 6.3.2.1}
  member_x: {title: "Member under combined forces, major axis", when: interacts, ratio: eq_6_61, clause: Eq. 6.61}
  member_y: {title: "Member under combined forces, minor axis", when: interacts, ratio: eq_6_62, clause: Eq. 6.62}

notes:
  - when: given(Lz) and not i_shape
    message: Lz is not used. It is the length for twist, and the Eurocode's Lcr,z is Ly.

causes: {amplifier_x: kxx, amplifier_y: kyy}
