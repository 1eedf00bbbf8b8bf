format: 1
title: Tapered tubular column
note: >-
  A round or polygonal tube with one wall thickness and a straight taper, in axial compression: a
  guyed pole, say. Check its small end for local buckling as a pole-section.

steps:
  small_end:
    title: Section properties at the small end
    clause: Geometry
    use: common/pole-tube
    pass: [sides, t]
    with: {D: D_top}
  rho:
    title: Ratio of the mean widths at the ends
    symbol: \rho
    clause: Geometry
    expr: (D_base - t) / (D_top - t)
    note: The area is taken to grow with the mean width, and the moment of inertia with its cube.

limits:
  hollow:
    title: The wall leaves a hollow
    require: D_top > 2 * t
    otherwise: invalid
    clause: Geometry
    message: The wall fills the small end. D_top must be more than twice t.
  small_end_first:
    title: D_top is the small end
    require: D_base >= D_top
    otherwise: invalid
    clause: Geometry
    message: D_top is the small end and D_base the large one. Swap them.

results:
  axial_capacity: {title: Buckling load, unit: kip, capacity: yes}

sketch:
  - title: Section at the small end
    shapes:
      - polygon: {sides: sides, width: D_top}
      - {polygon: {sides: sides, width: D_top - 2 * t}, hole: yes}
    axes: [0, 0]
    dimensions:
      - {show: D_top, from: [0, -D_top / 2], to: [0, D_top / 2]}
      - {show: t, from: [D_top / 14, (D_top - t) / 2]}
  - title: Elevation
    to_scale: no
    shapes:
      - outline: [[-D_base / 2, 0], [D_base / 2, 0], [D_top / 2, L], [-D_top / 2, L]]
    dimensions:
      - {show: L, from: [0, 0], to: [0, L]}
      - {show: D_top, from: [-D_top / 2, L], to: [D_top / 2, L]}
      - {show: D_base, from: [D_base / 2, 0], to: [-D_base / 2, 0]}

section:
  dimensions: [sides, D_top, D_base, t]

inputs:
  sides:
    title: Number of sides, 0 for round
    symbol: n
    choices: [0, 4, 6, 8, 12, 16]
    note: Describe a pole with more than 16 sides as round.
  D_top: {title: Diameter or width across flats at the small end, symbol: D_0, unit: in, above: 0, typical: [2, 80]}
  D_base: {title: Diameter or width across flats at the large end, symbol: D_1, unit: in, above: 0, typical: [2, 200]}
  t: {title: Wall thickness, unit: in, above: 0, typical: [0.05, 3]}
  L: {title: Length, unit: in, above: 0, typical: [24, 4000]}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0, typical: [20, 120]}
  ends:
    title: End conditions, large end first
    choices: [pinned-pinned, fixed-free, fixed-pinned, fixed-fixed]
  P: {title: "Axial force, compression positive", unit: kip, load: yes}
