format: 1
title: Steel member of any shape
note: What follows from a section's area, moments of inertia and moduli, whatever its shape.
extends: frame-member
required: [A, Ix, Iy, Sx, Sy]

steps:
  rx: {title: Radius of gyration about x, symbol: r_x, unit: in, follows_from: geometry, expr: sqrt(Ix / A)}
  ry: {title: Radius of gyration about y, symbol: r_y, unit: in, follows_from: geometry, expr: sqrt(Iy / A)}
  slenderness_x: {title: Slenderness about x, symbol: \lambda_x, follows_from: geometry, expr: Kx * Lx / rx}
  slenderness_y: {title: Slenderness about y, symbol: \lambda_y, follows_from: geometry, expr: Ky * Ly / ry}

limits:
  net_area_fits:
    title: The net area is within the area
    when: given(Ae_net)
    require: Ae_net <= A
    otherwise: invalid
    follows_from: geometry
    message: The effective net area is larger than the area. Check Ae_net.
  # A uniform load with end shear V puts at least VL/4, less the larger end moment, into the span,
  # whatever the signs. That may pass the end moment by what adds 1 ksi, for rounding. Two equal
  # moments may be a span's peak, under a load as near as L/20 to a support.
  span_moment_x:
    title: The moments about x account for the shear Vy
    when: Vy != 0 and not (given(Mx2) and Mx == Mx2 and Mx_max >= abs(Vy) * L / 20)
    require: abs(Vy) * L / 4 - Mx_max <= Mx_max + 1[ksi] * Sx
    otherwise: caution
    follows_from: statics
    message: >-
      The end moments cannot explain Vy. It points to a load between the ends, and if that is
      uniform, to a larger moment than was checked. Give the span's largest moment as both Mx and
      Mx2.
  span_moment_y:
    title: The moments about y account for the shear Vx
    when: Vx != 0 and not (given(My2) and My == My2 and My_max >= abs(Vx) * L / 20)
    require: abs(Vx) * L / 4 - My_max <= My_max + 1[ksi] * Sy
    otherwise: caution
    follows_from: statics
    message: >-
      The end moments cannot explain Vx. It points to a load between the ends, and if that is
      uniform, to a larger moment than was checked. Give the span's largest moment as both My and
      My2.

notes:
  - when: P < 0 and not (given(Fu) and given(Ae_net))
    message: Rupture of the net section is not checked. That takes both Fu and Ae_net.

inputs:
  # No check reads the default. It tells `size` and `sweep` that a given value suits one section only.
  Ae_net:
    title: Effective net area
    symbol: A_e
    unit: in^2
    above: 0
    default: A
    typical: [0.2, 200]
    note: With holes and shear lag taken off. Rupture is checked only where this and Fu are given.
