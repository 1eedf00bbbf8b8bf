format: 1
title: Tee under axial load, bending and shear
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: >-
  LRFD on factored loads, ASD on service loads. A positive Mx compresses the flange. This edition
  reduces a slender column by the factor Q, and adds compression and bending in full, by H2.
extends: ./tee-or-double-angle
member: tee

steps:
  flange_ratio: {title: Half the flange's width over thickness, symbol: \lambda_f, clause: B4.1, expr: bf / (2 * tf)}
  web_ratio: {title: Depth over the stem's thickness, symbol: \lambda_s, clause: B4.1, expr: d / tw}
  stocky:
    title: Column with no slender element
    clause: E4
    use: ./e4-stocky-tee
    pass: [flange_ratio, web_ratio, H, E, Fy]
    with: {flange_element: flange, web_element: stem, Fex: elastic_x.Fe, Fey: elastic_y.Fe, Fcrz: twist.Fez}
  column:
    title: Slender elements
    clause: E7
    use: ./e7-open-section
    labels: {flanges: flange, web: stem}
    pass: [flange_ratio, tf, web_ratio, tw, A, Fe, Fn, E, Fy]
    with: {flange_element: flange, flange_count: 2, web_element: stem}
  Vny: {title: Nominal shear strength of the stem, symbol: "V_{ny}", unit: kip, clause: G2-1, expr: 0.6 * Fy * d * tw * stem_shear.Cv}
  Vnx: {title: Nominal shear strength of the flange, symbol: "V_{nx}", unit: kip, clause: G7, expr: 0.6 * Fy * bf * tf * flange_shear.Cv}

examples: tee.examples.yaml
