format: 1
title: Roadside sign on I-shaped posts
note: >-
  A flat panel on two or more like posts, each fixed at the ground with its web normal to the
  panel, and free at the top of the panel. A provision makes the loads from the panel's size and
  the wind speed, and checks one post. A section property that is not given is worked out for three
  plates, without fillets.

steps:
  L:
    title: Length of a post
    unit: ft
    follows_from: geometry
    expr: clearance + sign_height
  z:
    title: Height of the panel's centre
    unit: ft
    follows_from: geometry
    expr: clearance + sign_height / 2
  dead:
    title: Weight on one post, with its own
    symbol: D
    unit: lbf
    follows_from: statics
    expr: share * sign_weight + 490[pcf] * A * L

limits:
  several_posts:
    title: The posts share the panel's twist
    require: posts >= 2
    otherwise: out-of-scope
    follows_from: statics
    message: A lone post is twisted, which these rules do not check. For a tube, describe it as a pole.
  whole_panel:
    title: The posts carry the whole panel
    when: given(share)
    require: share * posts >= 1
    otherwise: invalid
    follows_from: statics
    message: The most loaded post cannot carry less than an equal share.
  equal_shares:
    title: The share of a post is known
    require: posts <= 2 or given(share)
    otherwise: caution
    follows_from: statics
    message: The posts are taken to share the panel equally. An inner one often takes more, so give share.

results:
  Mx: {title: "Moment on a post, from the full wind normal to the panel", unit: kip*ft}
  moment_capacity_x: {title: "Moment capacity of a post, strong axis", unit: kip*ft, capacity: yes}

sketch:
  - title: Elevation, with two posts shown
    shapes:
      - outline:
          - [-sign_width / 2, L]
          - [sign_width / 2, L]
          - [sign_width / 2, clearance]
          - [0.3 * sign_width + bf / 2, clearance]
          - [0.3 * sign_width + bf / 2, 0]
          - [0.3 * sign_width - bf / 2, 0]
          - [0.3 * sign_width - bf / 2, clearance]
          - [bf / 2 - 0.3 * sign_width, clearance]
          - [bf / 2 - 0.3 * sign_width, 0]
          - [-bf / 2 - 0.3 * sign_width, 0]
          - [-bf / 2 - 0.3 * sign_width, clearance]
          - [-sign_width / 2, clearance]
    dimensions:
      - {show: sign_width, from: [-sign_width / 2, L], to: [sign_width / 2, L]}
      - {show: sign_height, from: [-sign_width / 2, clearance], to: [-sign_width / 2, L]}
      - {show: clearance, from: [-sign_width / 2, 0], to: [-sign_width / 2, clearance]}

section:
  shapes: [i-shape]
  dimensions: [d, bf, tf, tw]

inputs:
  sign_width: {title: Width of the panel, symbol: b, unit: ft, above: 0, typical: [3, 40]}
  sign_height: {title: Height of the panel, symbol: h_s, unit: ft, above: 0, typical: [2, 20]}
  clearance:
    title: Ground to the panel, at the longest post
    symbol: h_c
    unit: ft
    above: 0
    typical: [3, 25]
  sign_weight: {title: Weight of the panel, symbol: W_s, unit: lbf, min: 0, typical: [20, 3000]}
  wind_speed:
    title: Wind speed from today's 10-year map, a 3 s gust
    symbol: V
    unit: mph
    min: 0
    typical: [60, 150]
  posts: {title: Number of posts, symbol: n, choices: [1, 2, 3, 4, 5]}
  share:
    title: Share of the panel on the most loaded post
    symbol: s
    above: 0
    max: 1
    default: 1 / posts

  d: {title: Depth of a post, unit: in, above: 0, typical: [3, 24]}
  bf: {title: Flange width, symbol: b_f, unit: in, above: 0, typical: [2, 15]}
  tf: {title: Flange thickness, symbol: t_f, unit: in, above: 0, typical: [0.1, 2]}
  tw: {title: Web thickness, symbol: t_w, unit: in, above: 0, typical: [0.08, 1]}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0, typical: [20, 120]}
  A: {title: Area, unit: in^2, above: 0, default: 2 * bf * tf + (d - 2 * tf) * tw}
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
  J: {title: Torsion constant, unit: in^4, above: 0, default: (2 * bf * tf^3 + (d - 2 * tf) * tw^3) / 3}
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
  web_height: {title: Clear height of the web, symbol: h, unit: in, above: 0, default: d - 2 * tf}

  Fb_basic: {title: Basic allowable bending stress of 1968, symbol: "F_{b0}", unit: ksi, above: 0}
  Fa_column: {title: Allowable axial stress of this post in 1968, symbol: F_a, unit: ksi, above: 0}
  Fv_basic: {title: Basic allowable shear stress of 1968, symbol: F_v, unit: ksi, above: 0}
