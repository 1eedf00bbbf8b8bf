format: 1
title: Steel member with two flanges and a web
note: What I shapes and channels share. Their strength about x depends on the moment diagram's shape.
extends: steel-shape

inputs:
  diagram_A:
    title: Moment about x at the quarter point, over the largest
    symbol: m_A
    min: 0
    max: 1
    typical: [0, 1]
    note: >-
      With diagram_B and diagram_C, this describes a span with a load between its ends, from which
      a code may take its Cb. A table of stations gives all three.
  diagram_B: {title: "Moment about x at the middle, over the largest", symbol: m_B, min: 0, max: 1, typical: [0, 1]}
  diagram_C: {title: "Moment about x at the three-quarter point, over the largest", symbol: m_C, min: 0, max: 1, typical: [0, 1]}

replace:
  qx:
    follows_from: statics
    note: M1/M2 is -q.
    # A diagram is given only where the end moments do not describe the length, so they earn nothing.
    cases:
      - when: not given(diagram_A) and abs(Mx2) < abs(Mx)
        expr: Mx2 / Mx
      - when: not given(diagram_A) and abs(Mx2) >= abs(Mx) and Mx2 != 0
        expr: Mx / Mx2
      - otherwise: 1

limits:
  whole_diagram:
    title: The diagram is given at all three points, or at none
    when: given(diagram_A) or given(diagram_B) or given(diagram_C)
    require: given(diagram_A) and given(diagram_B) and given(diagram_C)
    otherwise: invalid
    follows_from: statics
    message: Give all of diagram_A, diagram_B and diagram_C, or none.

stations:
  axial: P
  largest: [Vx, Vy, T]
  bending:
    - {moment: Mx, far_end: Mx2, shear: Vy, quarters: [diagram_A, diagram_B, diagram_C]}
    - {moment: My, far_end: My2, shear: Vx}
