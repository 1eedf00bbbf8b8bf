format: 1
title: Cross-section of a tubular steel pole
note: >-
  One round or polygonal section, under factored forces that already hold the second-order
  effects. The analysis of a whole pole finds those forces.

steps:
  tube:
    title: Section properties
    clause: Geometry
    use: common/pole-tube
    pass: [sides, D, t]
  c:
    title: Distance to the farthest fibre
    unit: in
    clause: Geometry
    cases:
      - when: sides == 0
        expr: D / 2
      - when: sides > 0
        expr: D / (2 * cos(pi / sides))
  S:
    title: Section modulus
    unit: in^3
    clause: Geometry
    expr: tube.I / c
  delta:
    title: Angle from the plane of bending to the nearest corner, in radians
    symbol: \delta
    when: sides > 0 and orientation == 'flat'
    clause: Geometry
    expr: mod(atan2(abs(My), abs(Mx)), 2 * pi / sides) - pi / sides
  M:
    title: Moment toward the most stressed fibre
    unit: kip*in
    clause: Statics
    cases:
      - when: sides == 0 or orientation == 'any'
        expr: sqrt(Mx^2 + My^2)
      - when: sides > 0 and orientation == 'flat'
        expr: sqrt(Mx^2 + My^2) * cos(delta)
  fa:
    title: Axial stress, compression positive
    symbol: f_a
    unit: ksi
    clause: Statics
    expr: P / tube.A
  fb:
    title: Bending stress
    symbol: f_b
    unit: ksi
    clause: Statics
    expr: M / S

limits:
  hollow:
    title: The wall leaves a hollow
    require: D > 2 * t
    otherwise: invalid
    clause: Geometry
    message: The wall fills the section. D must be more than twice t.
  has_flats:
    title: The bends leave a flat
    when: sides > 0 and D > 2 * t
    require: D > 2 * t + 2 * min(bend_radius, 4 * t)
    otherwise: invalid
    clause: Geometry
    message: The bends leave no flat between the corners. Check D, t and bend_radius.
  factored_before_analysis:
    title: The loads were factored before the analysis
    require: load_scale <= 1
    otherwise: invalid
    clause: Statics
    message: >-
      Second-order forces cannot be factored after the analysis. Give forces found under factored
      loads, or analyse the whole pole, which factors the loads first.

results:
  Fa: {title: Strength in axial compression, unit: ksi, capacity: yes}
  Fb: {title: Strength in bending, unit: ksi, capacity: yes}
  axial_capacity: {title: Axial strength of the section, unit: kip, capacity: yes}
  moment_capacity: {title: Bending strength of the section, unit: kip*in, capacity: yes}

sketch:
  - title: Section
    shapes:
      - polygon: {sides: sides, width: D}
      - {polygon: {sides: sides, width: D - 2 * t}, hole: yes}
    axes: [0, 0]
    dimensions:
      - {show: D, from: [0, -D / 2], to: [0, D / 2]}
      - {show: t, from: [D / 14, (D - t) / 2]}

section:
  dimensions: [sides, D, t, bend_radius]

inputs:
  sides:
    title: Number of sides, 0 for round
    symbol: n
    choices: [0, 4, 6, 8, 12, 16]
    note: Describe a pole with more than 16 sides as round.
  D: {title: "Outside diameter, or width across flats", unit: in, above: 0, typical: [3, 200]}
  t: {title: Wall thickness, unit: in, above: 0, typical: [0.08, 3]}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0, typical: [20, 120]}
  bend_radius:
    title: Inside bend radius of the corners
    symbol: r_b
    unit: in
    typical: [0, 12]
    min: 0
    default: 4 * t
    caution: >-
      The bend radius is taken as 4t, the most that counts. Tighter corners leave wider flats,
      which may buckle sooner: give bend_radius.
  orientation:
    title: Direction of the moment on a polygon
    choices: [any, flat]
    default: any
    note: With any, the moment acts toward a corner, the worst way. With flat, Mx compresses a flat.
  L: {title: Whole length of the pole, unit: in, above: 0, typical: [60, 3600]}
  K:
    title: Effective length factor
    above: 0
    typical: [0.5, 3]
    default: 2.1
    note: The default is for a cantilever.
  r_mid:
    title: Radius of gyration at mid-height
    symbol: r
    unit: in
    above: 0
    default: sqrt(tube.I / tube.A)
    caution: >-
      The radius of gyration is this section's, which holds only for a prismatic pole: give r_mid.
  analysis:
    title: Analysis that gave the forces
    choices: [second-order, first-order]
    default: second-order
  P: {title: "Axial force, compression positive", unit: kip, load: yes}
  Mx: {title: Moment about x, symbol: M_x, unit: kip*in, load: yes}
  My: {title: Moment about y, symbol: M_y, unit: kip*in, load: yes}
  V: {title: Resultant shear, unit: kip, load: yes}
  T: {title: Torque, unit: kip*in, load: yes}
