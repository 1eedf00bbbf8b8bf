format: 1
title: Classes and effective section of a rectangular tube about one axis
source:
  document: CSA S16:19, Design of steel structures
  short: CSA S16:19
  year: 2019
  status: current
  evidence: secondary
note: The label `axis` is x or y.
abstract: yes
basis: none

inputs:
  flange_ratio: {title: Flat width over thickness of the flanges, symbol: b/t}
  web_ratio: {title: Flat width over thickness of the webs, symbol: h/w}
  root_Fy: {title: Root of the yield stress in MPa, symbol: "\\sqrt{F_y}", above: 0}
  web_limit_1: {title: Largest ratio of a Class 1 web, symbol: (h/w)_1}
  web_limit_2: {title: Largest ratio of a Class 2 web, symbol: (h/w)_2}
  web_limit_3: {title: Largest ratio of a Class 3 web, symbol: (h/w)_3}
  t_design: {title: Design wall thickness, symbol: t_d, unit: mm, above: 0}
  S: {title: Elastic modulus, symbol: S_<axis>, unit: mm^3, above: 0}
  H: {title: Outside depth, unit: mm, above: 0}

steps:
  flange:
    title: The flanges
    clause: Table 2
    use: ./11-class
    labels: {part: flange}
    with: {ratio: flange_ratio, limit_1: 420 / root_Fy, limit_2: 525 / root_Fy, limit_3: 670 / root_Fy}
  web:
    title: The webs
    clause: Table 2
    use: ./11-class
    labels: {part: web}
    with: {ratio: web_ratio, limit_1: web_limit_1, limit_2: web_limit_2, limit_3: web_limit_3}
  lost:
    title: Area that one flange loses
    symbol: a
    unit: mm^2
    clause: Table 1
    expr: max(flange_ratio - 670 / root_Fy, 0) * t_design^2
  effective:
    title: Effective section
    clause: "13.5"
    use: ./13-5-effective-modulus
    pass: [S, lost, H]
    with: {t: t_design}
