format: 1
title: Double angle under axial load, bending and shear, by allowable stress
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: >-
  A positive Mx compresses the flange legs. A moment is covered only with close bracing. A strut needs
  two or more welded or tightened connectors, and its slenderness is then not modified. There is no
  one-third increase for wind or earthquake.
extends: ./tee-or-double-angle
member: double-angle

steps:
  flange_width: {title: Width of the two flange legs, symbol: b_f, unit: in, follows_from: geometry, expr: 2 * b}
  flange: {title: The flange legs in compression, clause: Appendix B5.2, use: ./b5-unstiffened, pass: [Fy], with: {element: leg, ratio: b / t}}
  stem: {title: The web legs in compression, clause: Appendix B5.2, use: ./b5-unstiffened, pass: [Fy], with: {element: leg, ratio: d / t}}
  shear_capacity_y: {title: Allowable shear on the web legs, symbol: "V_{ay}", unit: kip, clause: F4, expr: Fv * 2 * d * t / 1.5}
  shear_capacity_x: {title: Allowable shear on the flange legs, symbol: "V_{ax}", unit: kip, clause: F4, expr: Fv * 2 * b * t / 1.5}

limits:
  tight_connectors:
    title: A strut's connectors do not slip
    when: P > 0
    require: connectors == 'welded'
    otherwise: out-of-scope
    clause: E4
    message: >-
      This edition is recalled to ask for welds or fully tightened bolts between the angles of a strut.
      If it has them, give connectors=welded.
  connector_spacing:
    title: One angle does not buckle between the connectors
    when: P > 0
    require: a / rz <= 0.75 * slenderness
    otherwise: fail
    clause: E4
    message: The connectors are too far apart, so one angle can buckle between them. Add connectors.
  two_connectors:
    title: There are at least two connectors between the ends
    when: P > 0
    require: a <= L / 3
    otherwise: fail
    clause: E4
    message: A strut needs at least two connectors between its ends. Add connectors.

notes:
  - when: P == 0 and connectors == 'snug'
    message: The capacity in compression holds only with welded or fully tightened connectors.

examples: double-angle.examples.yaml
