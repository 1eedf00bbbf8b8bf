format: 1
title: Rolled channel
note: >-
  A C or MC shape. x is its axis of symmetry, and Sy is to the toes. S is an elastic modulus and Z a
  plastic one. A property that is not given is worked out for three plates, without fillets.
extends: flanged-shape

steps:
  hw: {title: Depth between the flanges, symbol: h_w, unit: in, follows_from: geometry, expr: d - 2 * tf}

limits:
  fillets_fit:
    title: The fillets fit
    require: kdes >= tf and d > 2 * kdes and bf > tw
    otherwise: invalid
    follows_from: geometry
    message: >-
      kdes must be at least tf, and the flanges and fillets must leave a web and outstands.
      Check d, bf, tf, tw and kdes.
  fillet_agrees:
    title: kdes and the fillet agree
    when: given(kdes) and given(fillet)
    require: kdes == tf + fillet
    otherwise: caution
    follows_from: geometry
    message: kdes is not tf + fillet. kdes is used, and fillet is not.
  minor_inertia_fits:
    title: Iy suits the plates
    when: given(Iy)
    require: Iy <= (2 * tf * bf^3 + hw * tw^3) / 3
    otherwise: invalid
    follows_from: geometry
    message: >-
      Iy is far more than these plates can have. Here y is the minor axis: a European table's Iy
      is Ix, and its Iz is Iy.
  moduli_in_order:
    title: The plastic moduli are the larger
    require: Zx >= Sx and Zy >= Sy
    otherwise: invalid
    follows_from: geometry
    message: >-
      A plastic modulus is below the elastic one. Here S is elastic and Z is plastic; British and
      Australian tables have them the other way round.
  major_axis:
    title: x is the major axis
    require: Ix >= Iy
    otherwise: out-of-scope
    follows_from: geometry
    message: Iy is larger than Ix. The rules for channels take x, across the web, as the major axis.

notes:
  - when: Mx_max > 0 or Vy != 0
    message: Loads are taken to pass through the shear centre, or the channel to be held against twist.

sketch:
  - title: Section, without its fillets and slopes
    shapes:
      - outline:
          - [0, d / 2]
          - [bf, d / 2]
          - [bf, d / 2 - tf]
          - [tw, d / 2 - tf]
          - [tw, tf - d / 2]
          - [bf, tf - d / 2]
          - [bf, -d / 2]
          - [0, -d / 2]
    axes: [x, 0]
    dimensions:
      - {show: d, from: [0, -d / 2], to: [0, d / 2]}
      - {show: bf, from: [bf, -d / 2], to: [0, -d / 2]}
      - {show: tf, from: [bf, (d - tf) / 2]}
      - {show: tw, from: [tw, -d / 4]}

section:
  shapes: [channel]
  dimensions: [d, bf, tf, tw, fillet]
  scaled: yes

inputs:
  d: {title: Depth, unit: in, above: 0, typical: [3, 18]}
  bf: {title: Flange width, symbol: b_f, unit: in, above: 0, typical: [1.1, 4.5]}
  tf: {title: Mean flange thickness, symbol: t_f, unit: in, above: 0, typical: [0.2, 0.75]}
  tw: {title: Web thickness, symbol: t_w, unit: in, above: 0, typical: [0.12, 0.85]}
  fillet: {title: Radius of the root fillet, symbol: r_f, unit: in, min: 0, default: 0, typical: [0, 0.9]}
  kdes:
    title: Flange's outer face to the toe of the fillet
    symbol: k_{\mathrm{des}}
    unit: in
    above: 0
    default: tf + fillet
    typical: [0.5, 1.5]
  A: {title: Area, unit: in^2, above: 0, default: 2 * bf * tf + hw * tw, typical: [1, 18]}
  x:
    title: Back of the web to the centroid
    symbol: \bar{x}
    unit: in
    above: 0
    default: (2 * tf * bf^2 + hw * tw^2) / (2 * (2 * bf * tf + hw * tw))
    typical: [0.15, 1.2]
  eo:
    title: Back of the web to the shear centre
    symbol: e_o
    unit: in
    default: 3 * tf * (bf - tw / 2)^2 / (6 * tf * (bf - tw / 2) + (d - tf) * tw) - tw / 2
    typical: [0.1, 1.3]
  Ix:
    title: Moment of inertia about x
    symbol: I_x
    unit: in^4
    above: 0
    default: (bf * d^3 - (bf - tw) * hw^3) / 12
    typical: [1.5, 700]
  Iy:
    title: Moment of inertia about y
    symbol: I_y
    unit: in^4
    above: 0
    default: (2 * tf * (x^3 + (bf - x)^3) + hw * (x^3 + (tw - x)^3)) / 3
    typical: [0.1, 18]
    caution: >-
      Iy is worked out for parallel flanges. Those of a C or MC shape slope, which takes up to a
      quarter off Iy and Sy: name the section, or give them.
  Sx: {title: Elastic modulus about x, symbol: S_x, unit: in^3, above: 0, default: 2 * Ix / d, typical: [1, 76]}
  Sy:
    title: Elastic modulus about y, to the toes
    symbol: S_y
    unit: in^3
    above: 0
    default: Iy / (bf - x)
    typical: [0.1, 6]
  Zx:
    title: Plastic modulus about x
    symbol: Z_x
    unit: in^3
    above: 0
    default: bf * tf * (d - tf) + tw * hw^2 / 4
    typical: [1.2, 96]
  # The plastic axis lies in the web, or else crosses the flanges.
  Zy:
    title: Plastic modulus about y
    symbol: Z_y
    unit: in^3
    above: 0
    default: >-
      if(hw * tw + 4 * tf * tw >= 2 * bf * tf,
      tf * bf^2 + hw * tw^2 / 2 - (2 * bf * tf + hw * tw)^2 / (4 * d),
      tf * bf^2 / 2 + hw * tw * (bf - tw) / 2 - (hw * tw)^2 / (8 * tf))
    typical: [0.25, 11]
  J:
    title: Torsion constant
    unit: in^4
    above: 0
    default: (2 * bf * tf^3 + hw * tw^3) / 3 - 0.21 * tf^4
    typical: [0.015, 3.3]
  Cw:
    title: Warping constant
    symbol: C_w
    unit: in^6
    above: 0
    default: >-
      tf * (bf - tw / 2)^3 * (d - tf)^2 / 12
      * (3 * tf * (bf - tw / 2) + 2 * (d - tf) * tw) / (6 * tf * (bf - tw / 2) + (d - tf) * tw)
    typical: [0.25, 1100]
  ro:
    title: Polar radius about the shear centre
    symbol: \bar{r}_o
    unit: in
    above: 0
    default: sqrt((x + eo)^2 + (Ix + Iy) / A)
    typical: [1.3, 7.1]
  H: {title: Flexural constant, above: 0, max: 1, default: (Ix + Iy) / (A * ro^2), typical: [0.5, 1]}
