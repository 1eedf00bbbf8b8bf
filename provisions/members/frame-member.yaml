format: 1
title: Prismatic member of a frame
note: >-
  The lengths, restraints and loads that the kinds of frame member share. Mx and Mx2 are the moment
  diagram's values at the two ends, so the same sign is single curvature. With a load between the
  ends, give the largest moment as Mx and leave out Mx2.

steps:
  Mx_max:
    title: Larger end moment about x
    symbol: M_{x,\mathrm{max}}
    unit: kip*ft
    follows_from: statics
    expr: max(abs(Mx), abs(Mx2))
  My_max:
    title: Larger end moment about y
    symbol: M_{y,\mathrm{max}}
    unit: kip*ft
    follows_from: statics
    expr: max(abs(My), abs(My2))
  qx:
    title: Smaller end moment over larger, about x
    symbol: q_x
    follows_from: statics
    note: M1/M2 is -q.
    cases:
      - when: abs(Mx2) < abs(Mx)
        expr: Mx2 / Mx
      - when: abs(Mx2) >= abs(Mx) and Mx2 != 0
        expr: Mx / Mx2
      - otherwise: 1
  qy:
    title: Smaller end moment over larger, about y
    symbol: q_y
    follows_from: statics
    cases:
      - when: abs(My2) < abs(My)
        expr: My2 / My
      - when: abs(My2) >= abs(My) and My2 != 0
        expr: My / My2
      - otherwise: 1

limits:
  second_order_unscaled:
    title: Second-order forces are not scaled up
    when: analysis == 'second-order'
    require: load_scale <= 1
    otherwise: invalid
    follows_from: statics
    message: >-
      Second-order forces do not grow in proportion to the loads, so load_factor cannot raise
      them. Run the analysis on factored loads and give those forces.
  braced_length_x:
    title: Kx is at most 1 without sway
    when: analysis == 'first-order' and P > 0 and Mx_max > 0 and not sway_x
    require: Kx <= 1
    otherwise: caution
    follows_from: statics
    message: >-
      Kx above 1 suggests a frame that sways, but the moment about x is checked as for a braced one,
      which can understate it under compression. If the frame sways, give sway_x=yes.
  braced_length_y:
    title: Ky is at most 1 without sway
    when: analysis == 'first-order' and P > 0 and My_max > 0 and not sway_y
    require: Ky <= 1
    otherwise: caution
    follows_from: statics
    message: >-
      Ky above 1 suggests a frame that sways, but the moment about y is checked as for a braced one,
      which can understate it under compression. If the frame sways, give sway_y=yes.

notes:
  - when: given(Mx2) and Mx * Mx2 > 0
    message: Mx and Mx2 have the same sign, which is single curvature about x.
  - when: given(Mx2) and Mx * Mx2 < 0
    message: Mx and Mx2 have opposite signs, which is reverse curvature about x.
  - when: given(Mx2) and Mx * Mx2 == 0 and Mx != Mx2
    message: The moment about x is zero at one end, which is single curvature.
  - when: not given(Mx2) and Mx != 0
    message: Without Mx2, the moment about x is the same at both ends, in single curvature.
  - when: given(My2) and My * My2 > 0
    message: My and My2 have the same sign, which is single curvature about y.
  - when: given(My2) and My * My2 < 0
    message: My and My2 have opposite signs, which is reverse curvature about y.
  - when: given(My2) and My * My2 == 0 and My != My2
    message: The moment about y is zero at one end, which is single curvature.
  - when: not given(My2) and My != 0
    message: Without My2, the moment about y is the same at both ends, in single curvature.

results:
  axial_capacity: {title: Capacity in compression, unit: kip, capacity: yes}
  tension_capacity: {title: Capacity in tension, unit: kip, capacity: yes}
  moment_capacity_x: {title: Moment capacity about x, unit: kip*ft, capacity: yes}
  moment_capacity_y: {title: Moment capacity about y, unit: kip*ft, capacity: yes}
  shear_capacity_x: {title: Shear capacity along x, unit: kip, capacity: yes}
  shear_capacity_y: {title: Shear capacity along y, unit: kip, capacity: yes}

causes:
  amplifier_x: {title: Moment amplifier about x, otherwise: 1}
  amplifier_y: {title: Moment amplifier about y, otherwise: 1}

stations:
  axial: P
  largest: [Vx, Vy, T]
  bending:
    - {moment: Mx, far_end: Mx2, shear: Vy}
    - {moment: My, far_end: My2, shear: Vx}

inputs:
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0, typical: [20, 120]}
  Fu:
    title: Tensile strength
    symbol: F_u
    unit: ksi
    above: 0
    typical: [45, 130]
    note: Rupture in tension is checked only with both Fu and Ae_net.
  L: {title: Length between the ends, unit: in, above: 0, typical: [6, 1500]}
  Lx: {title: Unbraced length about x, symbol: L_x, unit: in, default: L, above: 0, typical: [6, 1500]}
  Ly: {title: Unbraced length about y, symbol: L_y, unit: in, default: L, above: 0, typical: [6, 1500]}
  Lz: {title: Effective length for twist, symbol: L_z, unit: in, default: Ly, above: 0, typical: [6, 1500]}
  Lb:
    title: Laterally unbraced length
    symbol: L_b
    unit: in
    default: Ly
    min: 0
    typical: [0, 1500]
    note: For lateral-torsional buckling. 0 is continuous bracing. No K applies to it.
  Kx: {title: Effective length factor about x, symbol: K_x, default: 1, above: 0, typical: [0.5, 5]}
  Ky: {title: Effective length factor about y, symbol: K_y, default: 1, above: 0, typical: [0.5, 5]}
  Cb:
    title: Moment gradient factor
    symbol: C_b
    above: 0
    typical: [1, 3]
    note: Without it, each code takes its own. Give 1 for a cantilever with a free tip.
  sway_x: {title: Free to sway in bending about x, type: boolean, default: no}
  sway_y: {title: Free to sway in bending about y, type: boolean, default: no}
  analysis:
    title: Analysis that gave the forces
    choices: [first-order, second-order]
    default: first-order
    note: Second-order moments must include the member's own bowing as well as the frame's sway.
  P: {title: "Axial force, compression positive", unit: kip, load: yes}
  Mx: {title: Moment about x at end 1, symbol: M_x, unit: kip*ft, load: yes}
  Mx2: {title: Moment about x at end 2, symbol: "M_{x2}", unit: kip*ft, load: yes, default: Mx}
  My: {title: Moment about y at end 1, symbol: M_y, unit: kip*ft, load: yes}
  My2: {title: Moment about y at end 2, symbol: "M_{y2}", unit: kip*ft, load: yes, default: My}
  Vx: {title: "Shear along x, which goes with My", symbol: V_x, unit: kip, load: yes}
  Vy: {title: "Shear along y, which goes with Mx", symbol: V_y, unit: kip, load: yes}
  T: {title: Torque, unit: kip*ft, load: yes}
