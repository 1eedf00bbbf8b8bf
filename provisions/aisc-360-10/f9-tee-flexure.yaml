format: 1
title: Flexural strength of a tee, loaded in its plane of symmetry
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: A positive moment compresses the flange, and a negative one the stem. Cb does not apply.
abstract: yes
basis: none

inputs:
  Lb: {title: Unbraced length, symbol: L_b, unit: in, min: 0}
  d: {title: Depth, unit: in, above: 0}
  Iy: {title: Moment of inertia about y, symbol: I_y, unit: in^4, above: 0}
  ry: {title: Radius of gyration about y, symbol: r_y, unit: in, above: 0}
  Sx: {title: Elastic modulus to the stem's tip, symbol: S_x, unit: in^3, above: 0}
  Sxc: {title: Elastic modulus to the flange, symbol: "S_{xc}", unit: in^3, above: 0}
  Zx: {title: Plastic modulus about x, symbol: Z_x, unit: in^3, above: 0}
  J: {title: Torsional constant, unit: in^4, above: 0}
  flange_ratio: {title: Width of the flange over thickness, symbol: \lambda_f, above: 0}
  web_ratio: {title: Depth of the stem over thickness, symbol: \lambda_s, above: 0}
  lambda_pf: {title: Largest ratio of a compact flange, symbol: "\\lambda_{pf}", above: 0}
  lambda_rf: {title: Largest ratio of a noncompact flange, symbol: "\\lambda_{rf}", above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  G: {title: Shear modulus, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  M_yield: {title: Yield moment, symbol: "M_{y0}", unit: kip*ft, clause: F9.1, expr: Fy * Sx}

  # The flange in compression
  Mp: {title: "Plastic moment, with the stem in tension", symbol: M_p, unit: kip*ft, clause: F9-2, expr: "min(Fy * Zx, 1.6 * M_yield)"}
  stem_stretched:
    title: Lateral buckling with the stem in tension
    clause: F9.2
    when: Lb > 0
    use: ./f9-critical-moment
    pass: [Lb, d, Iy, J, E, G]
    with: {sign: 1}
  M_lateral_positive:
    title: Strength for lateral-torsional buckling, with the stem in tension
    symbol: M_{nb,\mathrm{pos}}
    unit: kip*ft
    clause: F9.2
    expr: if(Lb > 0, min(stem_stretched.Mcr, Mp), Mp)
  M_flange:
    title: Strength for flange local buckling
    symbol: M_{nf}
    unit: kip*ft
    note: The line starts from Mp with its cap of 1.6 times the yield moment, though Example F.10 enters Fy Zx.
    cases:
      - {when: flange_ratio <= lambda_pf, expr: Mp, clause: F9.3}
      - when: lambda_pf < flange_ratio <= lambda_rf
        expr: Mp - (Mp - 0.7 * Fy * Sxc) * (flange_ratio - lambda_pf) / (lambda_rf - lambda_pf)
        clause: F9-6
      - {when: flange_ratio > lambda_rf, expr: 0.7 * E * Sxc / flange_ratio^2, clause: F9-7}
  M_positive:
    title: Strength with the flange in compression
    symbol: M_{n,\mathrm{pos}}
    unit: kip*ft
    clause: F9
    expr: min(M_lateral_positive, M_flange)

  # The stem in compression
  stem_compressed:
    title: Lateral buckling with the stem in compression
    clause: F9.2
    when: Lb > 0
    use: ./f9-critical-moment
    pass: [Lb, d, Iy, J, E, G]
    with: {sign: -1}
  M_lateral_negative:
    title: Strength for yielding and lateral-torsional buckling, with the stem in compression
    symbol: M_{nb,\mathrm{neg}}
    unit: kip*ft
    note: As the length tends to zero, Mcr stays finite, and can be below the yield moment.
    cases:
      - {when: Lb == 0, expr: M_yield, clause: F9-3}
      - {when: Lb > 0, expr: "min(stem_compressed.Mcr, M_yield)", clause: F9.2}
  Fcr:
    title: Local buckling stress of the stem
    symbol: F_{cr}
    unit: ksi
    jump: {up_to: 0.7%, reason: The printed constants are rounded.}
    cases:
      - {when: web_ratio <= 0.84 * sqrt(E / Fy), expr: Fy, clause: F9-9}
      - when: 0.84 * sqrt(E / Fy) < web_ratio <= 1.03 * sqrt(E / Fy)
        expr: (2.55 - 1.84 * web_ratio * sqrt(Fy / E)) * Fy
        clause: F9-10
      - {when: web_ratio > 1.03 * sqrt(E / Fy), expr: 0.69 * E / web_ratio^2, clause: F9-11}
  M_stem: {title: Strength for local buckling of the stem, symbol: "M_{ns}", unit: kip*ft, clause: F9-8, expr: Fcr * Sx}
  M_negative:
    title: Strength with the stem in compression
    symbol: M_{n,\mathrm{neg}}
    unit: kip*ft
    clause: F9
    expr: min(M_lateral_negative, M_stem)
