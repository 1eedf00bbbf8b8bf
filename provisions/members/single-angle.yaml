format: 1
title: Single angle
note: >-
  An angle with equal or unequal legs. The long leg b lies along y, so Mx bends it and Vy shears it.
  Positive Mx compresses its toe, and positive My the toe of leg d. w is the major principal axis
  and z the minor. Point A is the short leg's toe, B the heel and C the long leg's toe. A property
  that is not given is worked out for square corners.
extends: steel-shape

steps:
  plates:
    title: The angle with square corners
    follows_from: geometry
    when: not (given(A) and given(x) and given(y) and given(Ix) and given(Iy) and given(Iz))
    use: common/angle-plates
    with: {B: d, H: b, t: t}
  Sx: {title: "Elastic modulus about x, to the toe", symbol: S_x, unit: in^3, follows_from: geometry, expr: Ix / (b - y)}
  Sy: {title: "Elastic modulus about y, to the toe", symbol: S_y, unit: in^3, follows_from: geometry, expr: Iy / (d - x)}
  Iw: {title: Moment of inertia about w, symbol: I_w, unit: in^4, follows_from: geometry, expr: Ix + Iy - Iz}
  rw: {title: Radius of gyration about w, symbol: r_w, unit: in, follows_from: geometry, expr: sqrt(Iw / A)}
  rz: {title: Radius of gyration about z, symbol: r_z, unit: in, follows_from: geometry, expr: sqrt(Iz / A)}
  theta:
    title: Angle from the x axis to the w axis
    symbol: \theta
    unit: deg
    follows_from: geometry
    expr: atan(sqrt((Iy - Iz) / (Ix - Iz)))
  wA:
    title: Short leg's toe from the z axis
    symbol: w_A
    unit: in
    follows_from: geometry
    expr: abs((d - x) * cos(theta) + (t / 2 - y) * sin(theta))
  wB:
    title: Heel from the z axis
    symbol: w_B
    unit: in
    follows_from: geometry
    expr: x * cos(theta) + y * sin(theta)
  wC:
    title: Long leg's toe from the z axis
    symbol: w_C
    unit: in
    follows_from: geometry
    expr: abs((t / 2 - x) * cos(theta) + (b - y) * sin(theta))
  wo:
    title: Shear centre from the z axis
    symbol: w_o
    unit: in
    follows_from: geometry
    expr: abs((t / 2 - x) * cos(theta) + (t / 2 - y) * sin(theta))
  zA:
    title: Short leg's toe from the w axis
    symbol: z_A
    unit: in
    follows_from: geometry
    expr: abs((t / 2 - y) * cos(theta) - (d - x) * sin(theta))
  zB:
    title: Heel from the w axis
    symbol: z_B
    unit: in
    follows_from: geometry
    expr: if(x == y and Ix == Iy, 0, abs(x * sin(theta) - y * cos(theta)))
  zC:
    title: Long leg's toe from the w axis
    symbol: z_C
    unit: in
    follows_from: geometry
    expr: abs((b - y) * cos(theta) - (t / 2 - x) * sin(theta))
  zo:
    title: Shear centre from the w axis
    symbol: z_o
    unit: in
    follows_from: geometry
    expr: if(x == y and Ix == Iy, 0, abs((t / 2 - y) * cos(theta) - (t / 2 - x) * sin(theta)))

limits:
  legs_fit:
    title: b is the long leg, and each leg stands out
    require: b >= d > t
    otherwise: invalid
    follows_from: geometry
    message: b is the long leg and d the short one, and each is longer than t. Check b, d and t.
  centroid_fits:
    title: The centroid is nearer the heel
    require: x < d / 2 and y < b / 2
    otherwise: invalid
    follows_from: geometry
    message: x is measured from the heel along d, and y along b. Each is less than half its leg.
  inertias_in_order:
    title: The moments of inertia are in order
    require: Iz < Iy <= Ix
    otherwise: invalid
    follows_from: geometry
    message: >-
      Iz is about the minor principal axis, so it is the least, and Ix bends the long leg, so it is
      at least Iy. A European table's Iy, Iz and Iv are Ix, Iy and Iz here.
  strut_is_concentric:
    title: A concentric strut is meant
    when: strut == 'concentric' and P > 0
    require: Mx_max > 0 or My_max > 0
    otherwise: caution
    follows_from: statics
    message: >-
      The load is taken through the centroid, but an angle connected by one leg is eccentric. Choose
      a truss for strut, or give the moments.

notes:
  - when: strut != 'concentric' and P > 0
    message: As a truss member, the angle needs welds or at least two bolts at each end.
  - when: max(Mx, Mx2) > 0
    message: Where Mx is positive, the toe of leg b is in compression.
  - when: min(Mx, Mx2) < 0
    message: Where Mx is negative, the toe of leg b is in tension.
  - when: max(My, My2) > 0
    message: Where My is positive, the toe of leg d is in compression.
  - when: min(My, My2) < 0
    message: Where My is negative, the toe of leg d is in tension.

results:
  moment_capacity_w: {title: Moment capacity about w, unit: kip*ft, capacity: yes}
  moment_capacity_z: {title: Moment capacity about z, unit: kip*ft, capacity: yes}

sketch:
  - title: Section, without its fillet
    shapes:
      - outline: [[0, 0], [d, 0], [d, t], [t, t], [t, b], [0, b]]
    axes: [x, y]
    dimensions:
      - {show: b, from: [0, 0], to: [0, b]}
      - {show: d, from: [d, 0], to: [0, 0]}
      - {show: t, from: [t, 3 * b / 4]}

section:
  shapes: [single-angle]
  dimensions: [b, d, t]
  scaled: yes

stations:
  axial: P
  largest: [Vx, Vy, T]
  bending:
    - {moment: Mx, far_end: Mx2, shear: Vy, both_signs: yes}
    - {moment: My, far_end: My2, shear: Vx, both_signs: yes}

inputs:
  b: {title: "Long leg, along y", unit: in, above: 0, typical: [1.5, 12]}
  d: {title: "Short leg, along x", unit: in, above: 0, typical: [1.5, 12]}
  t: {title: Thickness of the legs, unit: in, above: 0, typical: [0.12, 1.4]}
  strut:
    title: How the axial force comes in
    choices: [concentric, planar-truss, space-truss]
    default: concentric
    note: A truss member is connected by one leg, the same at both ends.
  connected_leg: {title: Connected leg of a truss member, choices: [long, short], default: long}
  axes:
    title: Axes for bending
    choices: [principal, geometric]
    default: principal
    note: The moments are given about x and y either way.
  A: {title: Area, unit: in^2, above: 0, default: plates.A, typical: [0.45, 32]}
  x: {title: "Heel to the centroid, along d", symbol: '\bar{x}', unit: in, above: 0, default: plates.x, typical: [0.3, 3.6]}
  y: {title: "Heel to the centroid, along b", symbol: '\bar{y}', unit: in, above: 0, default: plates.y, typical: [0.3, 3.6]}
  Ix: {title: Moment of inertia about x, symbol: I_x, unit: in^4, above: 0, default: plates.Ix, typical: [0.15, 415]}
  Iy: {title: Moment of inertia about y, symbol: I_y, unit: in^4, above: 0, default: plates.Iy, typical: [0.1, 415]}
  Iz: {title: Moment of inertia about z, symbol: I_z, unit: in^4, above: 0, default: plates.Iz, typical: [0.06, 166]}
  J: {title: Torsion constant, unit: in^4, above: 0, default: (b + d - t) * t^3 / 3, typical: [0.002, 20]}
  Cw:
    title: Warping constant
    symbol: C_w
    unit: in^6
    min: 0
    default: t^3 * ((b - t / 2)^3 + (d - t / 2)^3) / 36
    typical: [0, 215]
  # The integral of z times the square of the distance from the shear centre, along two thin legs.
  beta_w:
    title: Size of the monosymmetry constant
    symbol: \beta_w
    unit: in
    min: 0
    default: >-
      if(b == d, 0, t / Iw * abs(((b - t / 2)^4 * cos(theta) - (d - t / 2)^4 * sin(theta)) / 4
      - zo * ((b - t / 2)^3 + (d - t / 2)^3) / 3))
    typical: [0, 5.5]
    note: It is 0 for equal legs. The Commentary to AISC 360 lists it in Table C-F10.1.
