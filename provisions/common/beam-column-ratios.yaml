format: 1
title: What the Eurocode, CSA S16 and AS 4100 take alike from a frame member
source: {document: Statics of a prismatic beam-column, short: Beam-column, status: theory, evidence: derived}
note: >-
  The largest moments, shears and torque are taken to act at one section, which is on the safe side.
abstract: yes
member: frame-member
basis: none
required: [E, A, Ix, Iy, Sx, Sy, Zx, Zy, axial_capacity, tension_capacity, moment_capacity_x, moment_capacity_y]

steps:
  bent: {title: There is a moment, symbol: "\\mathrm{bent}", follows_from: statics, expr: Mx_max > 0 or My_max > 0}
  biaxial: {title: Both axes carry moment, symbol: "\\mathrm{biaxial}", follows_from: statics, expr: Mx_max > 0 and My_max > 0}

  # The end moments describe the whole length. Over any other, the moment is taken as uniform.
  qx_braced:
    title: End moment ratio between the braces, major axis
    symbol: q_{x,L}
    follows_from: statics
    jump: The end moments are known for the whole length only.
    expr: if(Lx == L, qx, 1)
  qy_braced:
    title: End moment ratio between the braces, minor axis
    symbol: q_{y,L}
    follows_from: statics
    jump: The end moments are known for the whole length only.
    expr: if(Ly == L, qy, 1)

  Nx:
    title: Euler load about the major axis
    symbol: N_x
    unit: kN
    follows_from: statics
    expr: pi^2 * E * Ix / (Kx * Lx)^2
  Ny:
    title: Euler load about the minor axis
    symbol: N_y
    unit: kN
    follows_from: statics
    expr: pi^2 * E * Iy / (Ky * Ly)^2

  axial_ratio:
    title: Axial force over its capacity
    symbol: p
    follows_from: statics
    cases:
      - {when: P > 0, expr: P / axial_capacity}
      - {when: P <= 0, expr: abs(P) / tension_capacity}
  bending_ratio_x:
    title: Moment over its capacity, major axis
    symbol: m_x
    follows_from: statics
    expr: Mx_max / moment_capacity_x
  bending_ratio_y:
    title: Moment over its capacity, minor axis
    symbol: m_y
    follows_from: statics
    expr: My_max / moment_capacity_y
  overloaded:
    title: The axial force alone takes the whole capacity
    symbol: \mathrm{overloaded}
    follows_from: statics
    expr: axial_ratio >= 1

checks:
  overload:
    title: Axial force past its capacity, with bending
    follows_from: statics
    note: The code's interaction formulas break down here, so a plain sum stands in for them.
    when: overloaded and bent
    ratio: axial_ratio + bending_ratio_x + bending_ratio_y
