format: 1
title: End moments about one principal axis of an angle
source: {document: Statics, short: Statics, status: theory, evidence: derived}
note: >-
  The label `axis` names the axis, and `along_x` and `along_y` are its direction cosines. Two parts
  that cancel to within rounding give no moment, so that rounding never picks its sense.
abstract: yes
basis: none

inputs:
  Mx: {title: Moment about x at end 1, symbol: M_x, unit: kip*ft}
  Mx2: {title: Moment about x at end 2, symbol: "M_{x2}", unit: kip*ft}
  My: {title: Moment about y at end 1, symbol: M_y, unit: kip*ft}
  My2: {title: Moment about y at end 2, symbol: "M_{y2}", unit: kip*ft}
  along_x: {title: Share of Mx, symbol: c_x}
  along_y: {title: Share of My, symbol: c_y}

steps:
  M1:
    title: Moment about <axis> at end 1
    symbol: M_{<axis>1}
    unit: kip*ft
    follows_from: statics
    expr: if(along_x * Mx == -along_y * My, 0, along_x * Mx + along_y * My)
  M2:
    title: Moment about <axis> at end 2
    symbol: M_{<axis>2}
    unit: kip*ft
    follows_from: statics
    expr: if(along_x * Mx2 == -along_y * My2, 0, along_x * Mx2 + along_y * My2)
  M_max:
    title: Larger end moment about <axis>
    symbol: M_{<axis>,\mathrm{max}}
    unit: kip*ft
    follows_from: statics
    expr: max(abs(M1), abs(M2))
  q:
    title: Smaller end moment over larger, about <axis>
    symbol: q_<axis>
    follows_from: statics
    expr: if(M_max > 0, M1 * M2 / M_max^2, 1)
