format: 1
title: Elastic properties and slenderness of a rectangular tube
source: {document: Geometry of a tube with rounded corners, short: Tube section, status: theory, evidence: derived}
note: >-
  The parent of every tube provision. Each formula reads the child's t_design in place of t, and
  the outside corner radius is twice that thickness. A wall's flat width is its outside width less 3t.
abstract: yes
required: [t_design]
member: rect-tube
basis: none

steps:
  A:
    title: Gross area
    symbol: A
    unit: in^2
    follows_from: geometry
    expr: 2 * t_design * (b + d - 8 * t_design) + 3 * pi * t_design^2
  parts_x:
    title: Parts of the moment of inertia about x
    follows_from: geometry
    use: common/rect-tube-inertia
    with: {B: b, H: d, t: t_design}
  Ix:
    title: Moment of inertia about x
    symbol: I_x
    unit: in^4
    follows_from: geometry
    expr: parts_x.webs + parts_x.flanges + parts_x.corners
  parts_y:
    title: Parts of the moment of inertia about y
    follows_from: geometry
    use: common/rect-tube-inertia
    with: {B: d, H: b, t: t_design}
  Iy:
    title: Moment of inertia about y
    symbol: I_y
    unit: in^4
    follows_from: geometry
    expr: parts_y.webs + parts_y.flanges + parts_y.corners
  Sx: {title: Section modulus about x, symbol: S_x, unit: in^3, follows_from: geometry, expr: 2 * Ix / d}
  Sy: {title: Section modulus about y, symbol: S_y, unit: in^3, follows_from: geometry, expr: 2 * Iy / b}
  rx: {title: Radius of gyration about x, symbol: r_x, unit: in, follows_from: geometry, expr: sqrt(Ix / A)}
  ry: {title: Radius of gyration about y, symbol: r_y, unit: in, follows_from: geometry, expr: sqrt(Iy / A)}
  slenderness_x: {title: Slenderness about x, symbol: \lambda_x, follows_from: geometry, expr: Kx * Lx / rx}
  slenderness_y: {title: Slenderness about y, symbol: \lambda_y, follows_from: geometry, expr: Ky * Ly / ry}
  slenderness:
    title: Governing slenderness, KL/r
    symbol: \lambda
    follows_from: geometry
    expr: max(slenderness_x, slenderness_y)
  b_ratio:
    title: Flat width over thickness, b walls
    symbol: \lambda_b
    follows_from: geometry
    expr: (b - 3 * t_design) / t_design
  d_ratio:
    title: Flat width over thickness, d walls
    symbol: \lambda_d
    follows_from: geometry
    expr: (d - 3 * t_design) / t_design

limits:
  net_area_fits:
    title: The net area is within the area
    when: given(Ae_net)
    require: Ae_net <= A
    otherwise: invalid
    follows_from: geometry
    message: The effective net area is larger than the area. Check Ae_net.
  corners_as_taken:
    title: The corners are no rounder than is taken here
    when: given(corner_radius)
    require: corner_radius <= 2 * t
    otherwise: caution
    follows_from: geometry
    message: >-
      This provision takes the corners' outside radius as twice the wall, whatever corner_radius is.
      This tube's corners are rounder, so its strength is overstated, by up to several percent.

notes:
  - when: given(corner_radius) and corner_radius < 2 * t
    message: This provision takes the corners' outside radius as twice the wall, and not as corner_radius.
