format: 1
title: Bending coefficient
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: >-
  The end moments describe the diagram between the braces only where the unbraced length is the
  member's. The Specification holds Cb to 1 in a braced column for H1-1 only; here one Fbx serves
  every equation.
abstract: yes
basis: none

inputs:
  Cb_given: {title: Moment gradient factor of the case, symbol: C_b, above: 0}
  q: {title: "Smaller end moment over larger, which is -M1/M2", symbol: q_x}
  L: {title: Length between the ends, unit: in, above: 0}
  Lb: {title: Unbraced length, symbol: L_b, unit: in, min: 0}
  P: {title: "Axial force, compression positive", unit: kip}
  sway: {title: Free to sway, symbol: "\\mathrm{sway}_x", type: boolean}
  loaded_span: {title: There is a load between the ends, symbol: "\\mathrm{loaded}", type: boolean}

steps:
  Cb_max:
    title: Largest moment gradient factor
    symbol: C_{b,\mathrm{max}}
    clause: F1.3
    jump: Any compression makes a braced member a column.
    cases:
      - {when: P > 0 and not sway, expr: 1.0}
      - {otherwise: 2.3}
  from_diagram:
    title: Cb comes from the end moments
    symbol: \mathrm{diagram}
    clause: F1.3
    expr: not given(Cb_given) and not loaded_span and Lb == L
  Cb:
    title: Moment gradient factor about x
    symbol: C_b
    clause: F1.3
    jump: The diagram is known only for the whole member. Any other length takes a uniform moment.
    cases:
      - {when: given(Cb_given), expr: "min(Cb_given, Cb_max)"}
      - {when: from_diagram, expr: "min(1.75 - 1.05 * q + 0.3 * q^2, Cb_max)"}
      - {otherwise: 1.0}

limits:
  braced_ends:
    title: Cb does not count on a brace at each end
    when: from_diagram
    require: Cb <= 1
    otherwise: caution
    clause: F1.3
    message: Cb comes from the moment diagram, for a member braced at both ends. For a cantilever with a free tip, give Cb=1.

notes:
  - when: loaded_span and not given(Cb_given)
    message: This edition takes Cb from the end moments alone, so with a load between the ends it is 1.
  - when: given(Cb_given) and Cb_given > Cb_max
    message: The given Cb is not used in full. This edition holds it to 2.3, and to 1 in a column that does not sway.
