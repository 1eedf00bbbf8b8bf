format: 1
title: Tee under axial load, bending and shear, by allowable stress
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: >-
  A positive Mx compresses the flange. A moment is covered only with close bracing. There is no
  one-third increase for wind or earthquake.
extends: ./tee-or-double-angle
member: tee

steps:
  flange_width: {title: Width of the flange, symbol: b, unit: in, follows_from: geometry, expr: bf}
  flange: {title: The flange in compression, clause: Appendix B5.2, use: ./b5-unstiffened, pass: [Fy], with: {element: flange, ratio: bf / (2 * tf)}}
  stem: {title: The stem in compression, clause: Appendix B5.2, use: ./b5-unstiffened, pass: [Fy], with: {element: stem, ratio: d / tw}}
  shear_capacity_y: {title: Allowable shear on the stem, symbol: "V_{ay}", unit: kip, clause: F4, expr: Fv * d * tw / 1.5}
  shear_capacity_x: {title: Allowable shear on the flange, symbol: "V_{ax}", unit: kip, clause: F4, expr: Fv * bf * tf / 1.5}

examples: tee.examples.yaml
