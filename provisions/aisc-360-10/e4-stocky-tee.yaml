format: 1
title: Critical stress of a tee or a double angle with no slender element
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: The inelastic flexural stress enters the formula for twist, where other shapes enter the elastic one.
abstract: yes
basis: none

inputs:
  flange_element: {title: Kind of element in the flange, choices: [flange, leg]}
  web_element: {title: Kind of element in the stem, choices: [stem, leg]}
  flange_ratio: {title: Width of the flange over thickness, symbol: \lambda_f, above: 0}
  web_ratio: {title: Depth of the stem over thickness, symbol: \lambda_s, above: 0}
  Fex: {title: Elastic buckling stress about x, symbol: "F_{ex}", unit: ksi, above: 0}
  Fey: {title: Elastic buckling stress about y, symbol: "F_{ey}", unit: ksi, above: 0}
  Fcrz: {title: "Torsional buckling stress, E4-3", symbol: "F_{crz}", unit: ksi, above: 0}
  H: {title: Flexural constant, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  flange: {title: The flange in compression, clause: Table B4.1a, use: ./b4-compression, pass: [E, Fy], with: {element: flange_element}}
  stem: {title: The stem in compression, clause: Table B4.1a, use: ./b4-compression, pass: [E, Fy], with: {element: web_element}}
  has_slender_element:
    title: An element is slender
    symbol: \mathrm{slender}
    clause: Table B4.1a
    expr: flange_ratio > flange.lambda_r or web_ratio > stem.lambda_r
  x: {title: Flexural buckling about x, clause: E3, when: not has_slender_element, use: ./e3-column-curve, pass: [E, Fy], with: {Fe: Fex}}
  y: {title: Flexural buckling about y, clause: E3, when: not has_slender_element, use: ./e3-column-curve, pass: [E, Fy], with: {Fe: Fey}}
  Fcr_twist:
    title: Critical stress for flexural-torsional buckling
    symbol: F_{crft}
    unit: ksi
    clause: E4-2
    when: not has_slender_element
    expr: (y.Fn + Fcrz) / (2 * H) * (1 - sqrt(1 - 4 * y.Fn * Fcrz * H / (y.Fn + Fcrz)^2))
  Fcr: {title: Critical stress, symbol: "F_{cr}", unit: ksi, clause: E4, when: not has_slender_element, expr: "min(x.Fn, Fcr_twist)"}
