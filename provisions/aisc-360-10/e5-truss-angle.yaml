format: 1
title: Effective slenderness of an angle in a truss, connected by one leg
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: It allows for the eccentricity and the end restraint, so it takes the length between work points and no K.
abstract: yes
basis: none

inputs:
  strut: {title: Kind of truss, choices: [concentric, planar-truss, space-truss]}
  connected_leg: {title: Connected leg, choices: [long, short]}
  L: {title: Length between the ends, unit: in, above: 0}
  b: {title: Long leg, unit: in, above: 0}
  d: {title: Short leg, unit: in, above: 0}
  rx: {title: Radius of gyration about x, symbol: r_x, unit: in, above: 0}
  ry: {title: Radius of gyration about y, symbol: r_y, unit: in, above: 0}
  rz: {title: Radius of gyration about z, symbol: r_z, unit: in, above: 0}

steps:
  by_short_leg:
    title: The legs are unequal, and the short one is connected
    symbol: \mathrm{short}
    clause: E5
    expr: connected_leg == 'short' and b > d
  n:
    title: Slenderness about the axis along the connected leg
    symbol: \lambda_a
    clause: E5
    jump: The short leg of an unequal angle has rules of its own.
    expr: if(by_short_leg, L / rx, L / ry)
  basic:
    title: Effective slenderness, as for a connected long leg
    symbol: \lambda_0
    cases:
      - {when: strut == 'planar-truss' and n <= 80, expr: 72 + 0.75 * n, clause: E5-1}
      - {when: strut == 'planar-truss' and n > 80, expr: 32 + 1.25 * n, clause: E5-2}
      - {when: strut == 'space-truss' and n <= 75, expr: 60 + 0.8 * n, clause: E5-3}
      - {when: strut == 'space-truss' and n > 75, expr: 45 + n, clause: E5-4}
  slenderness:
    title: Effective slenderness
    symbol: \lambda
    clause: E5
    jump: The short leg of an unequal angle has rules of its own.
    cases:
      - {when: not by_short_leg, expr: basic}
      - {when: by_short_leg and strut == 'planar-truss', expr: "max(basic + 4 * ((b / d)^2 - 1), 0.95 * L / rz)"}
      - {when: by_short_leg and strut == 'space-truss', expr: "max(basic + 6 * ((b / d)^2 - 1), 0.82 * L / rz)"}
