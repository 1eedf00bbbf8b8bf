format: 1
title: What I shapes and channels share
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: The flanges, the web, bending about y, and shear. The web has no stiffeners.
abstract: yes
required: [flange_ratio, column]
extends: ./symmetric-shape

steps:
  # Chapter B, design requirements
  G: {title: Shear modulus, symbol: G, unit: ksi, clause: E4, expr: "11200[ksi]"}
  h: {title: Depth of the web between the fillets, symbol: h, unit: in, clause: B4.1, expr: d - 2 * kdes}
  ho: {title: Distance between the flanges' centroids, symbol: h_o, unit: in, follows_from: geometry, expr: d - tf}
  web_ratio: {title: Depth of the web over thickness, symbol: \lambda_w, clause: B4.1, expr: h / tw}
  flanges: {title: Flanges in flexure, clause: Table B4.1b, use: ./b4-flexure, labels: {part: f}, pass: [E, Fy], with: {element: flange}}
  web: {title: Web in flexure, clause: Table B4.1b, use: ./b4-flexure, labels: {part: w}, pass: [E, Fy], with: {element: web}}

  # Chapter E, compression
  Q: {title: Reduction for slender elements, symbol: Q, clause: E7, expr: column.Q}
  Pn: {title: Nominal compressive strength, symbol: P_n, unit: kip, clause: E1, expr: column.Pn}

  # Chapter F, flexure
  gradient:
    title: Moment gradient
    clause: F1
    use: ./f1-moment-gradient
    labels: {axis: x}
    pass: [L, Lb, diagram_A, diagram_B, diagram_C]
    with: {Cb_given: Cb, q: qx}
  about_y:
    title: Bending about y
    clause: F6
    use: ./f6-minor-axis
    pass: [Sy, Zy, flange_ratio, E, Fy]
    with: {lambda_pf: flanges.lambda_p, lambda_rf: flanges.lambda_r}
  Mny: {title: Nominal flexural strength about y, symbol: "M_{ny}", unit: kip*ft, clause: F6, expr: about_y.Mn}

  # Chapter G, shear
  web_shear: {title: Shear buckling of the web, clause: G2.1, use: ./g2-web-shear, pass: [web_ratio, E, Fy]}
  Vny: {title: Nominal shear strength of the web, symbol: "V_{ny}", unit: kip, clause: G2-1, expr: 0.6 * Fy * d * tw * web_shear.Cv}
  flange_shear:
    title: Shear buckling of the flanges
    clause: G7
    use: ./g2-shear-buckling
    pass: [E, Fy]
    with: {ratio: flange_ratio, kv: 1.2}
  Vnx: {title: Nominal shear strength of the flanges, symbol: "V_{nx}", unit: kip, clause: G7, expr: 0.6 * Fy * 2 * bf * tf * flange_shear.Cv}

limits:
  web_range:
    title: The web is not slender in flexure
    require: web_ratio <= web.lambda_r
    otherwise: out-of-scope
    clause: F5
    message: The web is slender in flexure, as a plate girder's is. That is not covered here.
