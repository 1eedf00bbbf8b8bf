format: 1
title: Lateral-torsional buckling modification factor
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: >-
  The label `axis` names the axis. The end moments describe the diagram between the braces only where
  the unbraced length is the member's. H1.2's increase for tension is not taken.
abstract: yes
basis: none

inputs:
  Cb_given: {title: Moment gradient factor of the case, symbol: C_b, above: 0}
  q: {title: Smaller end moment over larger, symbol: q_<axis>}
  L: {title: Length between the ends, unit: in, above: 0}
  Lb: {title: Unbraced length, symbol: L_b, unit: in, min: 0}
  diagram_A: {title: "Moment at the quarter point of a loaded span, over the largest", symbol: m_A, min: 0, max: 1}
  diagram_B: {title: "Moment at the middle of a loaded span, over the largest", symbol: m_B, min: 0, max: 1}
  diagram_C: {title: "Moment at the three-quarter point of a loaded span, over the largest", symbol: m_C, min: 0, max: 1}

steps:
  from_diagram:
    title: Cb comes from the moment diagram
    symbol: \mathrm{diagram}
    clause: F1
    expr: not given(Cb_given) and Lb == L
  MA: {title: "Moment at the quarter point, over the largest", symbol: M_A, follows_from: statics, when: from_diagram, expr: "if(given(diagram_A), diagram_A, abs(0.75 + 0.25 * q))"}
  MB: {title: "Moment at the middle, over the largest", symbol: M_B, follows_from: statics, when: from_diagram, expr: "if(given(diagram_B), diagram_B, abs(0.5 + 0.5 * q))"}
  MC: {title: "Moment at the three-quarter point, over the largest", symbol: M_C, follows_from: statics, when: from_diagram, expr: "if(given(diagram_C), diagram_C, abs(0.25 + 0.75 * q))"}
  Cb:
    title: Moment gradient factor about <axis>
    symbol: C_b
    jump: The diagram is known only for the whole member. Any other length takes a uniform moment.
    cases:
      - {when: given(Cb_given), expr: Cb_given, clause: F1}
      - {when: from_diagram, expr: 12.5 / (2.5 + 3 * MA + 4 * MB + 3 * MC), clause: F1-1}
      - {otherwise: 1.0, clause: F1}

limits:
  braced_ends:
    title: Cb does not count on a brace at each end
    when: from_diagram
    require: Cb <= 1
    otherwise: caution
    clause: F1
    message: Cb comes from the moment diagram, for a member braced at both ends. For a cantilever with a free tip, give Cb=1.
