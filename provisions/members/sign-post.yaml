format: 1
title: I-shaped sign post
note: >-
  A cantilever of doubly symmetric I-section, fixed at its support. The section and the loads are
  those at the support, and x is the strong axis. A section property that is not given is worked
  out for three plates, without fillets.

steps:
  Sx:
    title: Section modulus, strong axis
    symbol: S_x
    unit: in^3
    clause: Geometry
    expr: 2 * Ix / d
  Sy:
    title: Section modulus, weak axis
    symbol: S_y
    unit: in^3
    clause: Geometry
    expr: 2 * Iy / bf

limits:
  flanges_fit:
    title: The flanges leave room for a web
    require: min(d, d_tip) > 2 * tf
    otherwise: invalid
    clause: Geometry
    message: The two flanges fill the whole depth. Check d, d_tip and tf.
  web_fits:
    title: The flanges are wider than the web
    require: min(bf, bf_tip) > tw
    otherwise: invalid
    clause: Geometry
    message: The flange is no wider than the web is thick. Check bf, bf_tip and tw.
  web_height_fits:
    title: The web is within the depth
    when: given(web_height)
    require: web_height < d
    otherwise: invalid
    clause: Geometry
    message: The web is as high as the whole section, or higher. Check web_height and d.

results:
  moment_capacity_x: {title: "Moment capacity, strong axis", unit: lbf*in, capacity: yes}

sketch:
  - title: Section at the support
    shapes:
      - outline:
          - [-bf / 2, d / 2]
          - [bf / 2, d / 2]
          - [bf / 2, d / 2 - tf]
          - [tw / 2, d / 2 - tf]
          - [tw / 2, tf - d / 2]
          - [bf / 2, tf - d / 2]
          - [bf / 2, -d / 2]
          - [-bf / 2, -d / 2]
          - [-bf / 2, tf - d / 2]
          - [-tw / 2, tf - d / 2]
          - [-tw / 2, d / 2 - tf]
          - [-bf / 2, d / 2 - tf]
    axes: [0, 0]
    dimensions:
      - {show: d, from: [-bf / 2, -d / 2], to: [-bf / 2, d / 2]}
      - {show: bf, from: [bf / 2, -d / 2], to: [-bf / 2, -d / 2]}
      - {show: tf, from: [bf / 2, (d - tf) / 2]}
      - {show: tw, from: [tw / 2, -d / 4]}

causes:
  axial_capacity: {title: Capacity in compression}
  moment_capacity_y: {title: "Moment capacity, weak axis"}
  amplifier_x: {title: "Moment amplifier, strong axis", otherwise: 1}
  amplifier_y: {title: "Moment amplifier, weak axis", otherwise: 1}

section:
  shapes: [i-shape]
  dimensions: [d, bf, tf, tw]

inputs:
  d: {title: Depth, unit: in, above: 0, typical: [3, 48]}
  bf: {title: Flange width, symbol: b_f, unit: in, above: 0, typical: [2, 24]}
  tf: {title: Flange thickness, symbol: t_f, unit: in, above: 0, typical: [0.1, 5]}
  tw: {title: Web thickness, symbol: t_w, unit: in, above: 0, typical: [0.08, 3]}
  L: {title: Length from support to tip, unit: in, above: 0, typical: [6, 1200]}
  Fy: {title: Yield stress, symbol: F_y, unit: psi, above: 0, typical: [20000, 120000]}
  tip:
    title: Lateral restraint at the tip
    choices: [braced, free]
    note: A post of a sign bridge is braced; a lone post is free.
  brace_offset:
    title: Neutral axis to the brace
    symbol: e
    unit: in
    default: d / 2
    note: Positive toward the tension flange.
  d_tip: {title: Depth at the tip, symbol: d_1, unit: in, above: 0, default: d}
  bf_tip: {title: Flange width at the tip, symbol: b_1, unit: in, above: 0, default: bf}

  A:
    title: Area
    unit: in^2
    above: 0
    default: 2 * bf * tf + (d - 2 * tf) * tw
  Ix:
    title: Moment of inertia, strong axis
    symbol: I_x
    unit: in^4
    above: 0
    default: (bf * d^3 - (bf - tw) * (d - 2 * tf)^3) / 12
  Iy:
    title: Moment of inertia, weak axis
    symbol: I_y
    unit: in^4
    above: 0
    default: (2 * tf * bf^3 + (d - 2 * tf) * tw^3) / 12
  J:
    title: Torsion constant
    unit: in^4
    above: 0
    default: (2 * bf * tf^3 + (d - 2 * tf) * tw^3) / 3
    note: Gunderson et al. (1971) call it K.
  Zx:
    title: Plastic modulus, strong axis
    symbol: Z_x
    unit: in^3
    above: 0
    default: bf * tf * (d - tf) + tw * (d - 2 * tf)^2 / 4
  Zy:
    title: Plastic modulus, weak axis
    symbol: Z_y
    unit: in^3
    above: 0
    default: tf * bf^2 / 2 + (d - 2 * tf) * tw^2 / 4
  web_height:
    title: Clear height of the web
    symbol: h
    unit: in
    above: 0
    default: d - 2 * tf

  Fb_basic:
    title: Basic allowable bending stress
    symbol: F_{b0}
    unit: psi
    above: 0
    note: From the governing specification; Gunderson et al. (1971) do not give AASHO's values.
  Fa_column:
    title: Allowable axial stress of this post
    symbol: F_a
    unit: psi
    above: 0
    note: At the post's own KL/r. Needed only with an axial force.
  Fv_basic:
    title: Basic allowable shear stress
    symbol: F_v
    unit: psi
    above: 0
    note: Needed only with a shear.

  P: {title: "Axial force, compression positive", unit: lbf, load: yes}
  Mx: {title: Moment about the strong axis, symbol: M_x, unit: lbf*in, load: yes}
  My: {title: Moment about the weak axis, symbol: M_y, unit: lbf*in, load: yes}
  Vx: {title: Shear along the flanges, symbol: V_x, unit: lbf, load: yes}
  Vy: {title: Shear along the web, symbol: V_y, unit: lbf, load: yes}
