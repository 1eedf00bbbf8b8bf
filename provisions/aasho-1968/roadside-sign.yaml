format: 1
title: Roadside sign under the AASHO combinations and buckling rule
source:
  document: >-
    AASHO Specifications for the Design and Construction of Structural Supports for Highway Signs
    (1968), as quoted by Gunderson, Cetiner and Olson (1971), with their equation numbers
  short: AASHO 1968 in Gunderson
  year: 1968
  status: historic
  evidence: secondary
extends: common/roadside-wind
basis: service
examples: roadside-sign.examples.yaml
note: >-
  The two combinations and the post's check are those of 1968. Its wind pressures were not at hand,
  so the wind is today's, taken as a service load.
not_checked:
  - the wind pressures of 1968, and ice
  - second-order moments, and local buckling of the flanges and the web
  - the panel, and the offset of its weight from the posts
  - breakaway bases, hinges, other connections and foundations
  - torsion, fatigue and deflection

steps:
  wind:
    title: The two combinations of wind
    clause: Discussion
    use: ./wind
    with: {W: Vy}
  lever:
    title: Height at which the wind acts
    symbol: h_w
    unit: ft
    follows_from: statics
    expr: if(wind_speed > 0, Mx / Vy, z)
  a:
    title: The post under combination (a)
    clause: Discussion
    use: ./sign-post
    pass: [d, bf, tf, tw, L, A, Ix, Iy, J, Fb_basic, Fa_column, Fv_basic]
    with:
      tip: free
      P: dead
      Vy: wind.normal_a
      Mx: wind.normal_a * lever
      Vx: wind.lateral_a
      My: wind.lateral_a * lever
    checks: yes
  b:
    title: The post under combination (b)
    clause: Discussion
    use: ./sign-post
    pass: [d, bf, tf, tw, L, A, Ix, Iy, J, Fb_basic, Fa_column, Fv_basic]
    with:
      tip: free
      P: dead
      Vy: wind.normal_b
      Mx: wind.normal_b * lever
      Vx: wind.lateral_b
      My: wind.lateral_b * lever
    checks: yes
  moment_capacity_x:
    title: Allowable moment of a post, strong axis
    symbol: M_{ax}
    unit: kip*ft
    follows_from: statics
    expr: a.moment_capacity_x

notes:
  - when: wind_speed >= 0
    message: >-
      The wind is today's, since the pressures of 1968 were not at hand. For the pressure on the
      drawings, pin panel.pressure and flange.pressure.
