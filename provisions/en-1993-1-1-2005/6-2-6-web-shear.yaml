format: 1
title: Shear resistance of a web, or of a tube's two walls
source:
  document: EN 1993-1-1:2005, Eurocode 3 - Design of steel structures - General rules and rules for buildings
  short: EN 1993-1-1
  year: 2005
  status: current
  evidence: secondary
note: The label `axis` is the Eurocode's letter for the direction of the shear.
abstract: yes
basis: none

inputs:
  V: {title: Shear, symbol: "V_{<axis>,Ed}", unit: kN}
  Av: {title: Shear area, symbol: "A_{v,<axis>}", unit: mm^2, above: 0}
  hw: {title: Depth of a web, symbol: h_w, unit: mm, above: 0}
  t: {title: Thickness, unit: mm, above: 0}
  webs: {title: Number of webs, symbol: k, above: 0}
  Fy: {title: Yield strength, symbol: f_y, unit: MPa, above: 0}
  epsilon: {title: Material factor, symbol: \varepsilon, above: 0}
  eta: {title: Shear area factor, symbol: \eta, above: 0}
  gamma_M0: {title: Partial factor for cross-sections, symbol: "\\gamma_{M0}", above: 0}
  gamma_M1: {title: Partial factor for buckling, symbol: "\\gamma_{M1}", above: 0}

steps:
  Vpl:
    title: Plastic shear resistance
    symbol: V_{pl,<axis>,Rd}
    unit: kN
    clause: Eq. 6.18
    expr: Av * (Fy / sqrt(3)) / gamma_M0
  can_buckle:
    title: The web can buckle in shear
    symbol: \mathrm{can buckle}
    clause: Eq. 6.22
    expr: hw / t > 72 * epsilon / eta
  buckling:
    title: Shear buckling
    clause: 6.2.6(6)
    when: can_buckle
    use: ./part-1-5-shear-buckling
    pass: [hw, t, webs, Fy, epsilon, gamma_M1]
  resistance:
    title: Lesser of the plastic and the buckling resistance
    symbol: V_{c,<axis>,Rd}
    unit: kN
    clause: 6.2.6
    jump: Where buckling starts to count, it is of the web alone, which may be less than the shear area.
    cases:
      - {when: not can_buckle, expr: Vpl}
      - {when: can_buckle, expr: "min(Vpl, buckling.Vb)"}

limits:
  stiffened:
    title: A web in shear cannot buckle
    when: V != 0
    require: not can_buckle
    otherwise: caution
    clause: 6.2.6(6)
    message: The web can buckle in shear. Its resistance holds only with stiffeners at the supports.
