format: 1
title: Prismatic beam-column, by its properties
note: >-
  A doubly symmetric member in compression and in bending about its strong axis, x. With load
  between the ends, give the largest moment as Mx and leave out Mx2.

steps:
  rx:
    title: Radius of gyration about the strong axis
    symbol: r_x
    unit: in
    clause: Geometry
    expr: sqrt(Ix / A)
  M:
    title: Larger end moment
    unit: kip*in
    clause: Statics
    expr: max(abs(Mx), abs(Mx2))
  q:
    title: Smaller end moment over the larger, positive in single curvature
    clause: Statics
    cases:
      - when: M > 0
        expr: Mx * Mx2 / M^2
      - when: M == 0
        expr: 1

notes:
  - when: given(Mx2) and M > 0 and q > 0
    message: Mx and Mx2 have the same sign, so the member is in single curvature.
  - when: given(Mx2) and q < 0
    message: Mx and Mx2 have opposite signs, so the member is in reverse curvature.
  - when: given(Mx2) and q == 0
    message: One end has no moment, so the member is in single curvature.
  - when: not given(Mx2) and Mx != 0
    message: Without Mx2, the moment is the same at both ends, in single curvature.

results:
  axial_capacity: {title: Strength in axial compression alone, unit: kip, capacity: yes}
  moment_capacity_x: {title: Strength in bending alone, unit: kip*in, capacity: yes}

section:
  shapes: [i-shape]
  dimensions: []

inputs:
  A: {title: Area, unit: in^2, above: 0}
  Ix: {title: Moment of inertia about the strong axis, symbol: I_x, unit: in^4, above: 0}
  Iy: {title: Moment of inertia about the weak axis, symbol: I_y, unit: in^4, above: 0}
  Sx: {title: Section modulus about the strong axis, symbol: S_x, unit: in^3, above: 0}
  J: {title: Torsion constant, unit: in^4, above: 0}
  Cw: {title: Warping constant, symbol: C_w, unit: in^6, min: 0}
  L: {title: Length between supports, unit: in, above: 0, typical: [12, 2400]}
  Kx: {title: Effective length factor in the plane of bending, symbol: K_x, above: 0, default: 1, typical: [0.5, 5]}
  Ky: {title: Effective length factor out of that plane, symbol: K_y, above: 0, default: 1, typical: [0.5, 5]}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0, typical: [20, 120]}
  laterally_braced: {title: Held against lateral-torsional buckling, type: boolean, default: no}
  P: {title: "Axial force, compression positive", unit: kip, load: yes}
  Mx: {title: Moment at one end, symbol: M_x, unit: kip*in, load: yes}
  Mx2:
    title: Moment at the other end
    symbol: M_{x2}
    unit: kip*in
    load: yes
    default: Mx
    note: The same sign as Mx is single curvature.
