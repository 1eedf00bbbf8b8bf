format: 1
title: What the shapes with an axis of symmetry share
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: Their x and y are principal axes, so they buckle and bend about those.
abstract: yes
required: [Mnx, Mny]
extends: ./shape

steps:
  # Chapter E, compression
  slenderness: {title: "Larger slenderness, KL/r", symbol: \lambda, clause: E2, expr: "max(slenderness_x, slenderness_y)"}
  elastic_x: {title: Flexural buckling about x, clause: E3, use: ./e3-elastic-stress, pass: [E], with: {slenderness: slenderness_x}}
  elastic_y: {title: Flexural buckling about y, clause: E3, use: ./e3-elastic-stress, pass: [E], with: {slenderness: slenderness_y}}

  # Chapter F, flexure
  moment_capacity_x:
    title: Available flexural strength about x
    symbol: M_{cx}
    unit: kip*ft
    clause: F1
    expr: if(basis == 'factored', factors.phi_b * Mnx, Mnx / factors.Omega_b)
  moment_capacity_y:
    title: Available flexural strength about y
    symbol: M_{cy}
    unit: kip*ft
    clause: F1
    expr: if(basis == 'factored', factors.phi_b * Mny, Mny / factors.Omega_b)

  # Appendix 8 and Chapter H, combined forces
  second_order_x:
    title: Second-order moment about x
    clause: Appendix 8
    use: ./appendix-8-second-order
    labels: {axis: x}
    pass: [P, E, analysis]
    with: {M: Mx_max, q: qx, I: Ix, L: Lx, L_member: L, K: Kx, sway: sway_x, alpha: factors.alpha}
  second_order_y:
    title: Second-order moment about y
    clause: Appendix 8
    use: ./appendix-8-second-order
    labels: {axis: y}
    pass: [P, E, analysis]
    with: {M: My_max, q: qy, I: Iy, L: Ly, L_member: L, K: Ky, sway: sway_y, alpha: factors.alpha}
  interaction:
    title: Axial force and bending
    clause: H1
    use: ./h1-interaction
    checks: yes
    pass: [P]
    with: {Pc: axial_capacity, Pt: tension_capacity, Mrx: second_order_x.Mr, Mry: second_order_y.Mr,
           Mcx: moment_capacity_x, Mcy: moment_capacity_y}

causes: {amplifier_x: second_order_x.B1, amplifier_y: second_order_y.B1}
