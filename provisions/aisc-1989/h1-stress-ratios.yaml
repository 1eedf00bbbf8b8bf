format: 1
title: Stresses over their allowable values, and H1-2
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: An allowable moment is read only where there is a moment against it.
abstract: yes
basis: none

inputs:
  P: {title: "Axial force, compression positive", unit: kip}
  Mx: {title: Moment about x at end 1, symbol: M_x, unit: kip*ft}
  Mx2: {title: Moment about x at end 2, symbol: "M_{x2}", unit: kip*ft}
  My: {title: Moment about y at end 1, symbol: M_y, unit: kip*ft}
  My2: {title: Moment about y at end 2, symbol: "M_{y2}", unit: kip*ft}
  Pa: {title: Allowable compression, symbol: P_a, unit: kip}
  Max: {title: Allowable moment about x, symbol: "M_{ax}", unit: kip*ft}
  May: {title: Allowable moment about y, symbol: "M_{ay}", unit: kip*ft}
  fa: {title: Axial stress, symbol: f_a, unit: ksi}
  Fy: {title: "Yield stress, times Q where Appendix B5.2d asks for that", symbol: F_y, unit: ksi, above: 0}

steps:
  axial_ratio:
    title: Axial stress over allowable, fa/Fa
    symbol: p
    clause: H1
    when: P >= 0
    expr: P / Pa
  mx1:
    title: Bending stress over allowable, about x at end 1
    symbol: m_{x1}
    clause: H1
    expr: if(Mx != 0, abs(Mx) / Max, 0)
  my1:
    title: Bending stress over allowable, about y at end 1
    symbol: m_{y1}
    clause: H1
    expr: if(My != 0, abs(My) / May, 0)
  mx2:
    title: Bending stress over allowable, about x at end 2
    symbol: m_{x2}
    clause: H1
    expr: if(Mx2 != 0, abs(Mx2) / Max, 0)
  my2:
    title: Bending stress over allowable, about y at end 2
    symbol: m_{y2}
    clause: H1
    expr: if(My2 != 0, abs(My2) / May, 0)
  H1_2:
    title: Interaction for yielding, at the worse end
    symbol: U_2
    clause: H1-2
    when: P >= 0
    expr: fa / (0.60 * Fy) + max(mx1 + my1, mx2 + my2)
