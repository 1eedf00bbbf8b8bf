format: 1
title: Loads from a wire under ice and wind
source:
  document: National Electrical Safety Code, C2-2017
  short: NESC 2017
  year: 2017
  status: current
  evidence: secondary
extends: ./weather
member: wire
examples: wire.examples.yaml
note: >-
  Rules 250 to 253, from utilities' standards and reports that quote them; the code was not at
  hand, and the paragraph numbers within Rules 251 and 252 are recalled. The two loads are
  factored, and go to a steel pole's check as they are. The tension is the user's, at 0, 15 or
  30 °F for the heavy, medium or light district, 60 °F for 250C and 15 °F for 250D.
not_checked:
  - sag and tension
  - longitudinal loads, from dead ends, unequal tensions and broken wires
  - wind and ice on insulators
  - warm-island districts, grade N and construction loads

inputs:
  ice:
    title: Radial ice from the map of Rule 250D
    symbol: t_{\mathrm{map}}
    unit: in
    min: 0
    typical: [0, 2]
  span:
    title: Length that the gust acts on
    symbol: L
    unit: ft
    above: 0
    default: wind_span

steps:
  tension_factor:
    title: Load factor on tension
    symbol: \gamma_t
    clause: Table 253-1
    cases:
      - when: rule == '250B' and grade == 'B'
        expr: 1.65
      - when: rule == '250B' and grade == 'C' and not metal_reduction
        expr: 1.30
      - when: rule == '250B' and grade == 'C' and metal_reduction
        expr: 1.10
        evidence: unconfirmed
      - when: rule != '250B'
        expr: 1.00
  ice_thickness:
    title: Radial ice
    symbol: t
    unit: in
    cases:
      - {when: rule == '250B' and district == 'heavy', expr: "0.50[in]", clause: Table 250-1}
      - {when: rule == '250B' and district == 'medium', expr: "0.25[in]", clause: Table 250-1}
      - {when: rule == '250B' and district == 'light', expr: 0, clause: Table 250-1}
      - {when: rule == '250C', expr: 0, clause: Rule 250C}
      - {when: rule == '250D' and grade == 'B', expr: ice, clause: Rule 250D}
      - {when: rule == '250D' and grade == 'C', expr: 0.80 * ice, clause: Rule 250D}
  B:
    title: Response term of the wire
    symbol: B_w
    when: rule == '250C'
    clause: Table 250-3
    expr: 1 / (1 + 0.8 * span / 220[ft])
  gust:
    title: Height and gust factors
    when: rule == '250C'
    clause: Rule 250C
    use: ./gust
    pass: [B]
    with: {z: height, z_gust: height}
  kz:
    title: Velocity pressure exposure coefficient
    symbol: k_z
    when: rule == '250C'
    clause: Table 250-2
    expr: gust.kz
  GRF:
    title: Gust response factor
    symbol: G_{RF}
    when: rule == '250C'
    clause: Table 250-3
    expr: gust.GRF
  kz_GRF:
    title: The two factors together
    symbol: k_z G_{RF}
    when: rule == '250C'
    clause: Rule 250C
    expr: kz * GRF
  unit_vertical:
    title: Weight of one wire with its ice
    symbol: w_v
    unit: plf
    clause: Rule 251B
    expr: w + 57[pcf] * pi * ice_thickness * (d + ice_thickness)
  unit_transverse:
    title: Wind on one wire with its ice
    symbol: w_h
    unit: plf
    clause: Rule 251B
    expr: pressure * (d + 2 * ice_thickness)
  K:
    title: The district's constant
    when: rule == '250B'
    unit: plf
    clause: Table 251-1
    table: {by: district, rows: {heavy: "0.30[plf]", medium: "0.20[plf]", light: "0.05[plf]"}}
  unit_resultant:
    title: Load to find the tension with
    symbol: w_r
    unit: plf
    clause: Rule 251B
    expr: sqrt(unit_vertical^2 + unit_transverse^2) + if(rule == '250B', K, 0)
  vertical:
    title: Vertical load, factored, downward
    symbol: F_v
    unit: lbf
    clause: Rule 252A
    expr: vertical_factor * (count * unit_vertical * weight_span + attachment_weight)
    note: Uplift takes the same factor. Where weight relieves a member, pin it at 1 in a second case.
  from_wind:
    title: Factored wind on one wire
    symbol: F_w
    unit: lbf
    clause: Rule 252B
    expr: wind_factor * unit_transverse * wind_span
    note: It is not reduced for the line angle, and no wire shields another. Both are on the safe side.
  from_tension:
    title: Factored pull of one wire round the angle
    symbol: F_t
    unit: lbf
    clause: Rule 252B
    cases:
      - when: line_angle > 0
        expr: tension_factor * 2 * tension * sin(line_angle / 2)
      - otherwise: 0
  transverse:
    title: Transverse load, factored, toward the inside of the angle
    symbol: F_h
    unit: lbf
    clause: Rule 252B
    cases:
      - {when: wind_toward == 'inside', expr: count * (from_tension + from_wind)}
      - {when: wind_toward == 'outside', expr: count * (from_tension - from_wind)}
      - {when: wind_toward == 'along', expr: count * from_tension}
