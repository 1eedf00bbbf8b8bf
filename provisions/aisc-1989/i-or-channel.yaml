format: 1
title: What I shapes and channels share
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: The flanges, the web, and shear. The web has no stiffeners.
abstract: yes
required: [flange_ratio, Fbx, Fby]
extends: ./symmetric-shape

steps:
  # Chapter B and its appendix, slender elements
  G: {title: Shear modulus, symbol: G, unit: ksi, clause: E3, expr: "11200[ksi]"}
  web_ratio: {title: Clear depth of the web over thickness, symbol: \lambda_w, clause: B5.1, expr: hw / tw}
  flanges:
    title: The flanges in compression
    clause: Appendix B5.2
    use: ./b5-unstiffened
    pass: [Fy]
    with: {element: flange, ratio: flange_ratio}
  web: {title: The web in compression, clause: Appendix B5.2, use: ./b5-slender-web, pass: [tw, A, Fy], with: {h: hw}}
  Q: {title: Reduction for slender elements, symbol: Q, clause: Appendix B5.2, expr: flanges.Qs * web.Qa}

  # Chapter F, bending and shear
  gradient:
    title: Moment gradient
    clause: F1.3
    use: ./f1-moment-gradient
    pass: [L, Lb, P]
    with: {Cb_given: Cb, q: qx, sway: sway_x, loaded_span: given(diagram_A)}
  moment_capacity_x: {title: Allowable moment about x, symbol: "M_{ax}", unit: kip*ft, clause: F1, expr: Fbx * Sx}
  moment_capacity_y: {title: Allowable moment about y, symbol: "M_{ay}", unit: kip*ft, clause: F2, expr: Fby * Sy}
  web_shear: {title: Shear in the web, clause: F4, use: ./f4-shear, pass: [Fy], with: {ratio: web_ratio}}
  shear_capacity_y:
    title: Allowable shear on the web
    symbol: V_{ay}
    unit: kip
    clause: F4
    jump: "F4-1 acts on the overall depth, and F4-2 on the clear depth."
    cases:
      - {when: not web_shear.buckles, expr: web_shear.Fv * d * tw}
      - {when: web_shear.buckles, expr: web_shear.Fv * hw * tw}
  shear_capacity_x: {title: Allowable shear on the flanges, symbol: "V_{ax}", unit: kip, clause: F4, expr: Fv * 2 * bf * tf / 1.5}

limits:
  web_range:
    title: The web is not that of a plate girder
    empirical: {Fy: ksi}
    require: web_ratio <= 970 / sqrt(Fy)
    otherwise: out-of-scope
    clause: Chapter G
    message: The web is slender in bending, as a plate girder's is. That is not covered here.
