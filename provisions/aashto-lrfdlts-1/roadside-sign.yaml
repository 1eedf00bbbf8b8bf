format: 1
title: Roadside sign under today's wind, with its posts checked by AISC
source:
  document: AASHTO LRFD Specifications for Structural Supports for Highway Signs, Luminaires, and Traffic Signals
  short: AASHTO LRFDLTS-1
  year: 2015
  status: current
  evidence: secondary
extends: common/roadside-wind
basis: factored
examples: roadside-sign.examples.yaml
note: >-
  The wind, its three directions and the load factors are AASHTO's. Its own rules for I-shapes were
  not at hand, so the post's strength is that of aisc-360-22/sign-post, by LRFD.
not_checked:
  - AASHTO's own strength rules for I-shapes
  - the panel, and the offset of its weight from the posts
  - breakaway bases, hinges, other connections and foundations
  - torsion, fatigue and deflection

steps:
  web:
    title: Wind along the sign, on the side of a post
    clause: "3.8"
    use: ./wind
    pass: [wind_speed]
    with: {item: tube, sides: 4, D: d, z: L}
    note: No post shields another.
  Vx:
    title: Shear on a post, from the full wind along the panel
    symbol: V_x
    unit: kip
    follows_from: statics
    expr: web.line_load * L
  My:
    title: Moment on a post, from the full wind along the panel
    symbol: M_y
    unit: kip*ft
    follows_from: statics
    expr: Vx * L / 2
  P:
    title: Factored weight, in Extreme I
    unit: lbf
    clause: Table 3.4-1
    expr: 1.1 * dead
  normal:
    title: The post under the wind normal to the sign
    clause: Table 3.9.3-1
    use: aisc-360-22/sign-post
    pass: [d, bf, tf, tw, L, Fy, A, Ix, Iy, J, Zx, Zy, web_height, P, Mx, Vy]
    with: {tip: free}
    checks: yes
  along:
    title: The post under the wind along the sign
    clause: Table 3.9.3-1
    use: aisc-360-22/sign-post
    pass: [d, bf, tf, tw, L, Fy, A, Ix, Iy, J, Zx, Zy, web_height, P, My, Vx]
    with: {tip: free}
    checks: yes
  both:
    title: The post under a share of both
    clause: Table 3.9.3-1
    use: aisc-360-22/sign-post
    pass: [d, bf, tf, tw, L, Fy, A, Ix, Iy, J, Zx, Zy, web_height, P]
    with:
      tip: free
      Mx: panel.diagonal_share * Mx
      Vy: panel.diagonal_share * Vy
      My: panel.diagonal_share * My
      Vx: panel.diagonal_share * Vx
    checks: yes
  moment_capacity_x:
    title: Moment capacity of a post, strong axis
    symbol: M_{cx}
    unit: kip*ft
    follows_from: statics
    expr: normal.moment_capacity_x

checks:
  weight_alone:
    title: Weight alone, in Strength I
    demand: 1.25 * dead
    capacity: normal.axial_capacity
    clause: Table 3.4-1
