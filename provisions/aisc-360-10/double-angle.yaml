format: 1
title: Double angle under axial load, bending and shear
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: >-
  LRFD on factored loads, ASD on service loads. A positive Mx compresses the flange legs. Angles in
  contact are classed as if they had separators, which is on the safe side. This edition does not tell a
  double angle from a tee in flexure, so the tee's rules are taken with the legs' ratios.
extends: ./tee-or-double-angle
member: double-angle

steps:
  flange_ratio: {title: Flange leg over thickness, symbol: \lambda_f, clause: B4.1, expr: b / t}
  web_ratio: {title: Web leg over thickness, symbol: \lambda_s, clause: B4.1, expr: d / t}
  built_up:
    title: Slip between the angles
    clause: E6
    use: ./e6-built-up
    pass: [a, rz, connectors]
    with: {slenderness: Ky * Ly / ry}
  stocky:
    title: Column with no slender element
    clause: E4
    use: ./e4-stocky-tee
    pass: [flange_ratio, web_ratio, H, E, Fy]
    with: {flange_element: leg, web_element: leg, Fex: elastic_x.Fe, Fey: elastic_y.Fe, Fcrz: twist.Fez}
  column:
    title: Slender elements
    clause: E7
    use: ./e7-open-section
    labels: {flanges: flange legs, web: web legs}
    pass: [flange_ratio, web_ratio, A, Fe, Fn, E, Fy]
    with: {flange_element: leg, tf: t, flange_count: 2, web_element: leg, tw: t, web_count: 2}
  Vny: {title: Nominal shear strength of the web legs, symbol: "V_{ny}", unit: kip, clause: G4, expr: 0.6 * Fy * 2 * d * t * stem_shear.Cv}
  Vnx: {title: Nominal shear strength of the flange legs, symbol: "V_{nx}", unit: kip, clause: G4, expr: 0.6 * Fy * 2 * b * t * flange_shear.Cv}

replace:
  slenderness_y: {title: "Slenderness about y, with slip", clause: E6, expr: built_up.modified}

limits:
  connector_spacing:
    title: One angle does not buckle between the connectors
    when: P > 0
    require: a / rz <= 0.75 * slenderness
    otherwise: fail
    clause: E6.2
    message: The connectors are too far apart, so one angle can buckle between them. Add connectors.

examples: double-angle.examples.yaml
