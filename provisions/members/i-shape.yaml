format: 1
title: Rolled I shape
note: >-
  A doubly symmetric rolled shape, such as W, M, S, HP, IPE, HE, UB or UC. x is the major axis,
  which the Eurocode calls y-y. S is an elastic modulus and Z a plastic one. A property that is not
  given is worked out from the plates and the fillets.
extends: flanged-shape

steps:
  root_radius: {title: Radius of the fillets, symbol: r, unit: in, follows_from: geometry, expr: kdes - tf}
  hw: {title: Depth between the flanges, symbol: h_w, unit: in, follows_from: geometry, expr: d - 2 * tf}
  junction_diameter:
    title: Largest circle where the web meets a flange
    symbol: D_J
    unit: in
    follows_from: geometry
    when: not given(J)
    expr: ((tf + root_radius)^2 + tw * (root_radius + tw / 4)) / (2 * root_radius + tf)
  junction_factor:
    title: Share of that junction in J
    symbol: \alpha_J
    follows_from: geometry
    note: >-
      The fit of El Darwish and Johnston (1965). It turns negative for a flange much thinner than
      the web, and the junction then counts for nothing.
    when: not given(J)
    expr: >-
      max(0, -0.042 + (0.2204 * tw + 0.1355 * root_radius) / tf
      - (0.0865 * root_radius * tw + 0.0725 * tw^2) / tf^2)

limits:
  fillets_fit:
    title: The fillets fit
    require: kdes >= tf and d > 2 * kdes and bf > tw + 2 * root_radius
    otherwise: invalid
    follows_from: geometry
    message: >-
      kdes must be at least tf, and the flanges and fillets must leave a web and outstands.
      Check d, bf, tf, tw and kdes.
  rolled:
    title: The shape has fillets
    require: kdes > tf
    otherwise: caution
    follows_from: geometry
    message: >-
      The plates meet squarely, as in a welded shape. The rules used are those for rolled shapes,
      and a welded one has stricter limits. For a rolled one, give fillet or kdes.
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
    require: Iy <= 1.2 * (2 * tf * bf^3 + d * tw^3) / 12
    otherwise: invalid
    follows_from: geometry
    message: >-
      Iy is far more than these plates can have. Here y is the minor axis: a European table's Iy
      is Ix, and its Iz is Iy.
  # Loose bounds, for a slip of ten. No area lies further out than the flanges' faces.
  properties_fit:
    title: Given properties suit the plates
    when: given(A) or given(Ix) or given(Zx) or given(Zy)
    require: A <= 1.2 * (2 * bf * tf + d * tw) and Ix <= A * d^2 / 4 and Zx <= A * d / 2 and Zy <= A * bf / 4
    otherwise: caution
    follows_from: geometry
    message: A property is more than these plates, or this area, can have. Check the units of A, Ix, Zx and Zy.
  torsion_constants_fit:
    title: J and Cw suit the plates
    when: given(J) or given(Cw)
    require: J <= 2 * bf * tf^3 + d * tw^3 and Cw <= 0.3 * Iy * d^2
    otherwise: caution
    follows_from: geometry
    message: >-
      J or Cw is far more than these plates can have. Check its unit: tables often put a power of ten
      in the heading.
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
    message: Iy is larger than Ix. The rules for I shapes take x, across the web, as the major axis.

notes:
  - when: not given(Iy)
    message: The section's properties are worked out for parallel flanges. Sloping ones have a smaller Iy.

sketch:
  - title: Section, without its fillets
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

section:
  shapes: [i-shape]
  dimensions: [d, bf, tf, tw, fillet]
  scaled: yes

inputs:
  d: {title: Depth, unit: in, above: 0, typical: [3, 45]}
  bf: {title: Flange width, symbol: b_f, unit: in, above: 0, typical: [1.8, 19]}
  tf: {title: Flange thickness, symbol: t_f, unit: in, above: 0, typical: [0.12, 5.5]}
  tw: {title: Web thickness, symbol: t_w, unit: in, above: 0, typical: [0.09, 3.9]}
  fillet: {title: Radius of the root fillet, symbol: r_f, unit: in, min: 0, default: 0, typical: [0, 1.3]}
  kdes:
    title: Flange's outer face to the toe of the fillet
    symbol: k_{\mathrm{des}}
    unit: in
    above: 0
    default: tf + fillet
    typical: [0.3, 6.2]
  A:
    title: Area
    unit: in^2
    above: 0
    default: 2 * bf * tf + hw * tw + (4 - pi) * root_radius^2
    typical: [0.9, 280]
  # A fillet has the area 0.2146 r², centred 0.2234 r from its corner.
  Ix:
    title: Moment of inertia about x
    symbol: I_x
    unit: in^4
    above: 0
    default: >-
      (bf * d^3 - (bf - tw) * hw^3) / 12 + 0.03 * root_radius^4
      + 0.2146 * root_radius^2 * (hw - 0.4468 * root_radius)^2
    typical: [1.5, 75000]
  Iy:
    title: Moment of inertia about y
    symbol: I_y
    unit: in^4
    above: 0
    default: >-
      (2 * tf * bf^3 + hw * tw^3) / 12 + 0.03 * root_radius^4
      + 0.2146 * root_radius^2 * (tw + 0.4468 * root_radius)^2
    typical: [0.15, 6200]
  Sx: {title: Elastic modulus about x, symbol: S_x, unit: in^3, above: 0, default: 2 * Ix / d, typical: [1, 3400]}
  Sy: {title: Elastic modulus about y, symbol: S_y, unit: in^3, above: 0, default: 2 * Iy / bf, typical: [0.15, 660]}
  Zx:
    title: Plastic modulus about x
    symbol: Z_x
    unit: in^3
    above: 0
    default: bf * tf * (d - tf) + tw * hw^2 / 4 + 0.4292 * root_radius^2 * (hw - 0.4468 * root_radius)
    typical: [1.1, 4200]
  Zy:
    title: Plastic modulus about y
    symbol: Z_y
    unit: in^3
    above: 0
    default: tf * bf^2 / 2 + hw * tw^2 / 4 + 0.4292 * root_radius^2 * (tw + 0.4468 * root_radius)
    typical: [0.25, 1050]
  J:
    title: Torsion constant
    unit: in^4
    above: 0
    default: (2 * bf * tf^3 + hw * tw^3) / 3 + 2 * junction_factor * junction_diameter^4 - 0.42 * tf^4
    typical: [0.005, 2300]
  Cw:
    title: Warping constant
    symbol: C_w
    unit: in^6
    above: 0
    default: Iy * (d - tf)^2 / 4
    typical: [0.4, 1900000]
