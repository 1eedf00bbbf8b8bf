format: 1
title: Wind on a pole, or on something fixed to it
source:
  document: National Electrical Safety Code, C2-2017
  short: NESC 2017
  year: 2017
  status: current
  evidence: secondary
extends: ./weather
member: wind-item
examples: structure-wind.examples.yaml
note: >-
  Rules 250, 252B2 and 253, from utilities' standards and reports that quote them; the code was
  not at hand. The structure carries no ice. The force and the line load are factored. No published
  figure tests the height and gust factors of a structure.
not_checked:
  - ice on the structure and its equipment
  - warm-island districts, grade N and construction loads

steps:
  surface:
    title: Kind of surface
    clause: Rule 252B2
    cases:
      - when: given(shape) or not (given(sides) or given(sign_width))
        expr: shape
      - when: not given(shape) and given(sides)
        expr: if(sides == 0 or sides >= 12, 'round', 'flat')
        evidence: derived
        note: The code has no factor for a polygon. Here 12 or more sides count as round.
      - otherwise: "'flat'"
  Cf:
    title: Shape factor
    symbol: C_f
    clause: Rule 252B2
    table: {by: surface, rows: {round: 1.0, flat: 1.6, lattice: 3.2}}
  z_centre:
    title: Height of the structure's centre of pressure
    symbol: z_s
    when: rule == '250C'
    unit: ft
    clause: Table 250-2
    evidence: unconfirmed
    expr: 0.67 * height
  B:
    title: Response term of the structure
    symbol: B_s
    when: rule == '250C'
    clause: Table 250-3
    expr: 1 / (1 + 0.375 * height / 220[ft])
  gust:
    title: Height and gust factors
    when: rule == '250C'
    clause: Rule 250C
    use: ./gust
    pass: [B]
    with: {z: "if(given(z) and not is_shaft, z, z_centre)", z_gust: z_centre}
    note: The pole takes one pressure over its whole height; a thing on it takes that at its own.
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
  factored_pressure:
    title: Factored pressure on the projected area
    symbol: p_u
    unit: psf
    clause: Rule 252B2
    expr: wind_factor * Cf * pressure
  line_load:
    title: Factored wind on each length of a tube
    symbol: w_u
    when: given(D)
    unit: plf
    clause: Rule 252B2
    expr: factored_pressure * D
  force:
    title: Factored wind force
    symbol: F
    unit: lbf
    clause: Rule 252B2
    cases:
      - when: given(sign_width) and not given(area)
        expr: factored_pressure * sign_width * sign_height
      - otherwise: factored_pressure * area

limits:
  structure_height:
    title: The structure is within the formulas
    when: rule == '250C'
    require: height <= 900[ft]
    otherwise: out-of-scope
    clause: Table 250-2
    message: The formula for kz stops at 900 ft.
  has_area:
    title: An attachment has its projected area
    when: given(EPA)
    require: given(area)
    otherwise: invalid
    clause: Rule 252B2
    message: The NESC takes a projected area and a shape, not an EPA. Give area and shape.
