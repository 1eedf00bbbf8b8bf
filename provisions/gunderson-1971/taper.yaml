format: 1
title: Krefeld's reduction for a tapered cantilever
source:
  document: >-
    Gunderson, Cetiner and Olson, "Buckling Stress Formulas for Overhead Sign Bridge Supports"
  short: Gunderson 1971
  year: 1971
  status: theory
  evidence: primary
abstract: yes
basis: none
note: >-
  Fitted to tests with a load and a brace at the tip. Both section moduli are those of three
  plates, whatever properties the case gives, so that their ratio measures the taper alone.

inputs:
  d: {title: Depth at the support, unit: in, above: 0}
  bf: {title: Flange width at the support, symbol: b_f, unit: in, above: 0}
  d_tip: {title: Depth at the tip, symbol: d_1, unit: in, above: 0}
  bf_tip: {title: Flange width at the tip, symbol: b_1, unit: in, above: 0}
  tf: {title: Flange thickness, symbol: t_f, unit: in, above: 0}
  tw: {title: Web thickness, symbol: t_w, unit: in, above: 0}

steps:
  Z0:
    title: Elastic section modulus at the support
    symbol: Z_0
    unit: in^3
    clause: Geometry
    expr: (bf * d^3 - (bf - tw) * (d - 2 * tf)^3) / (6 * d)
  Z1:
    title: Elastic section modulus at the tip
    symbol: Z_1
    unit: in^3
    clause: Geometry
    expr: (bf_tip * d_tip^3 - (bf_tip - tw) * (d_tip - 2 * tf)^3) / (6 * d_tip)
  alpha:
    title: Taper parameter
    symbol: \alpha
    clause: Eq. 16
    expr: Z0 / Z1 * (bf * d_tip / (bf_tip * d))^1.5
  R:
    title: Reduction for taper
    symbol: R_t
    clause: Eqs. 15, 17
    expr: min((7 + alpha) / (5 + 3 * alpha), 1)
    note: As printed, R exceeds 1 where α is below 1. It is held to 1 here.

limits:
  moduli_ratio:
    title: Taper within the paper's limit
    require: Z0 / Z1 <= 4
    otherwise: out-of-scope
    clause: Text after Eq. 17
    message: >-
      The taper is steeper than the paper allows: the section modulus at the support is over 4 times
      that at the tip. Enlarge the tip, or make a buckling analysis of the post.

errata:
  - clause: Eq. 17
    printed: R = (7 + α)/(5 + 3α), with no upper bound
    read: R is at most 1
    why: >-
      A taper in depth alone can give α below 1, and the printed formula then makes the tapered
      post stronger than the prismatic one.
