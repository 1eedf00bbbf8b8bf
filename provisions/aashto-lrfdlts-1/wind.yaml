format: 1
title: Wind on a sign, a tube or an attachment
source:
  document: AASHTO LRFD Specifications for Structural Supports for Highway Signs, Luminaires, and Traffic Signals
  short: AASHTO LRFDLTS-1
  year: 2015
  status: current
  evidence: secondary
member: wind-item
basis: none
examples: wind.examples.yaml
note: >-
  Article 3.8 with the interim revisions of 2017, from the notes of an engineer who read the pages.
  Round tubes and signs agree with another program; polygons rest on the notes alone. The wind
  takes a load factor of 1.0.
not_checked:
  - the lower drag of very large corner radii
  - wind on a square's diagonal
  - message signs and trusses
  - exposures other than C, and hills
  - ice, and the wind loads for fatigue
errata:
  - clause: Eq. 3.8.4-1
    printed: A coefficient of 2.01, in one source
    read: "2.0"
    why: Only 2.0 gives the 1.26 that Table C3.8.4-1 has at 100 ft.

inputs:
  wind_speed:
    title: Wind speed from the map, a 3 s gust
    symbol: V
    unit: mph
    min: 0
    typical: [60, 200]
    note: >-
      For the return period of Table 3.8-1. A typical risk takes 300 years up to 100 vehicles a day,
      700 up to 10,000, and then 1700. A high risk takes 1700, and a low one 300. A roadside sign,
      and Service I, take 10.
  support:
    title: Kind of support
    choices: [pole, square-pole, arm]
    default: pole
    note: An arm is any support with a horizontal arm or frame. A roadside sign has no row, and takes pole.
  limit_state: {title: Limit state, choices: [extreme, service], default: extreme}

steps:
  Kz:
    title: Height and exposure factor
    symbol: K_z
    clause: Eq. 3.8.4-1
    expr: 2.0 * (max(z, 16[ft]) / 900[ft])^(2 / 9.5)
  Kd:
    title: Directionality factor
    symbol: K_d
    clause: Table 3.8.5-1
    table: {by: support, rows: {pole: 0.95, square-pole: 0.90, arm: 0.85}}
  G:
    title: Gust effect factor
    clause: 3.8.6
    expr: 1.14
  base_pressure:
    title: Wind pressure before drag
    symbol: q_z
    unit: psf
    empirical: {wind_speed: mph}
    clause: Eq. 3.8.1-1
    expr: 0.00256 * Kz * Kd * G * wind_speed^2
  aspect:
    title: The sign's longer side over its shorter
    symbol: (L/W)
    when: item == 'sign'
    follows_from: geometry
    expr: max(sign_width, sign_height) / min(sign_width, sign_height)
  Cd_sign:
    title: Drag coefficient of the sign
    symbol: C_{ds}
    when: item == 'sign'
    clause: Table 3.8.7-1
    table:
      by: aspect
      interpolate: linear
      rows: {1: 1.12, 2: 1.19, 5: 1.20, 10: 1.23, 15: 1.30}
    note: The straight lines between the rows are derived.
  Cv:
    title: Velocity conversion factor
    symbol: C_v
    when: item == 'tube'
    clause: Table 3.8.7-1
    table: {by: limit_state, rows: {extreme: 0.8, service: 1.0}}
  x:
    title: Speed times width, in mph·ft
    when: item == 'tube'
    empirical: {wind_speed: mph, D: ft}
    clause: Table 3.8.7-1
    expr: Cv * wind_speed * D
  rc:
    title: Corner radius over half the width
    symbol: r_c
    when: item == 'tube' and sides == 16
    clause: Table 3.8.7-1
    expr: corner_radius / (D / 2)
  rs:
    title: Corner radius over the width
    symbol: r_s
    when: item == 'tube' and sides == 4
    clause: Table 3.8.7-1
    expr: corner_radius / D
  Cd_tube:
    title: Drag coefficient of the tube
    symbol: C_{dt}
    when: item == 'tube' and sides != 6
    clause: Table 3.8.7-1
    jump: {up_to: 1.5%, reason: The table's formulas do not quite meet.}
    cases:
      - {when: (sides == 0 or sides == 16) and x <= 39, expr: 1.10}
      - {when: sides == 0 and 39 < x < 78, expr: 129 / x^1.3}
      - {when: sides == 0 and x >= 78, expr: 0.45}
      - when: sides == 16 and rc < 0.26 and 39 < x < 78
        expr: 1.37 + 1.08 * rc - x / 145 - x * rc / 36
      - {when: sides == 16 and rc < 0.26 and x >= 78, expr: 0.83 - 1.08 * rc}
      - {when: sides == 16 and rc >= 0.26 and 39 < x < 78, expr: 0.55 + (78.2 - x) / 71}
      - {when: sides == 16 and rc >= 0.26 and x >= 78, expr: 0.55}
      - {when: sides == 12 and x <= 39, expr: 1.20}
      - {when: sides == 12 and 39 < x < 78, expr: 10.8 / x^0.6}
      - {when: sides == 12 and x >= 78, expr: 0.79}
      - {when: sides == 8, expr: 1.20}
      - {when: sides == 4 and rs < 0.125, expr: 2.0 - 6 * rs}
      - {when: sides == 4 and rs >= 0.125, expr: 1.25}
  Cd:
    title: Drag coefficient
    symbol: C_d
    cases:
      - {when: item == 'sign', expr: Cd_sign, clause: Table 3.8.7-1}
      - {when: item == 'tube', expr: Cd_tube, clause: Table 3.8.7-1}
      - {when: item == 'attachment', expr: 1, clause: 3.9.1, note: The EPA holds the drag.}
  pressure:
    title: Design wind pressure
    symbol: P_z
    unit: psf
    clause: Eq. 3.8.1-1
    expr: base_pressure * Cd
  line_load:
    title: Wind on each length of the tube
    symbol: w
    when: item == 'tube'
    unit: plf
    clause: 3.9.1
    expr: pressure * D
  force:
    title: Wind force
    symbol: W
    when: item != 'tube'
    unit: lbf
    clause: 3.9.1
    cases:
      - {when: item == 'sign', expr: pressure * sign_width * sign_height}
      - {when: item == 'attachment', expr: pressure * EPA}
  torque:
    title: Torque from a sign that is centred on one post
    symbol: T
    when: item == 'sign'
    unit: lbf*ft
    clause: 3.9.4.2
    expr: 0.15 * sign_width * force
  diagonal_share:
    title: Share of the wind along each axis, where both act together
    symbol: k_{xy}
    clause: Table 3.9.3-1
    expr: 0.75

limits:
  height_range:
    title: The height is within the formula
    require: z <= 900[ft]
    otherwise: out-of-scope
    clause: Eq. 3.8.4-1
    message: The formula for Kz stops at 900 ft.
  has_drag:
    title: The table has this shape
    when: item == 'tube'
    require: sides != 6
    otherwise: out-of-scope
    clause: Table 3.8.7-1
    message: The table gives no drag coefficient for six sides.
  round_tube:
    title: The tube is round
    when: item == 'tube'
    require: sides == 0
    otherwise: caution
    clause: Table 3.8.7-1
    message: The drag of polygons rests on one second-hand source, with no published figure to test it.
