format: 1
title: Rectangular or square steel tube
note: >-
  A prismatic tube with rounded corners, loaded at its ends and unbraced between them. The x axis
  is the one that bends the depth d, which need not be the larger side. Mx and Mx2 are the moment
  diagram's values at the two ends, so the same sign is single curvature.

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
    note: Positive in single curvature. AISC's M1/M2 is -q.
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
  corners_fit:
    title: The corners fit
    require: min(b, d) >= 4 * t
    otherwise: invalid
    follows_from: geometry
    message: Each side must be at least 4t, to hold two corners of outside radius 2t.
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
    when: analysis == 'first-order' and Mx_max > 0 and not sway_x
    require: Kx <= 1
    otherwise: caution
    follows_from: statics
    message: >-
      Kx above 1 suggests a frame that sways, but the moment about x is checked as for a braced one,
      which can understate it under compression. If the frame sways, give sway_x=yes.
  braced_length_y:
    title: Ky is at most 1 without sway
    when: analysis == 'first-order' and My_max > 0 and not sway_y
    require: Ky <= 1
    otherwise: caution
    follows_from: statics
    message: >-
      Ky above 1 suggests a frame that sways, but the moment about y is checked as for a braced one,
      which can understate it under compression. If the frame sways, give sway_y=yes.
  # A uniform load with end shear V puts at least VL/4, less the larger end moment, into the span,
  # whatever the signs. That may pass the end moment by what adds about 1 ksi, for rounding. Two
  # equal moments may be a span's peak, under a load as near as L/20 to a support.
  span_moment_x:
    title: The moments about x account for the shear Vy
    when: Vy != 0 and given(L) and not (given(Mx2) and Mx == Mx2 and Mx_max >= abs(Vy) * L / 20)
    require: abs(Vy) * L / 4 - Mx_max <= Mx_max + 1[ksi] * t * d * (b + d / 3)
    otherwise: caution
    follows_from: statics
    message: >-
      The end moments cannot explain Vy. It points to a load between the ends, and if that is
      uniform, to a larger moment than was checked. Give the span's largest moment as both Mx and
      Mx2.
  span_moment_y:
    title: The moments about y account for the shear Vx
    when: Vx != 0 and given(L) and not (given(My2) and My == My2 and My_max >= abs(Vx) * L / 20)
    require: abs(Vx) * L / 4 - My_max <= My_max + 1[ksi] * t * b * (d + b / 3)
    otherwise: caution
    follows_from: statics
    message: >-
      The end moments cannot explain Vx. It points to a load between the ends, and if that is
      uniform, to a larger moment than was checked. Give the span's largest moment as both My and
      My2.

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
  t_design: {title: Design wall thickness, unit: in}
  axial_capacity: {title: Capacity in compression, unit: kip, capacity: yes}
  moment_capacity_x: {title: Moment capacity about x, unit: kip*ft, capacity: yes}
  moment_capacity_y: {title: Moment capacity about y, unit: kip*ft, capacity: yes}

causes:
  shear_capacity_x: {title: Shear capacity along the width b}
  shear_capacity_y: {title: Shear capacity along the depth d}
  amplifier_x: {title: Moment amplifier about x, otherwise: 1}
  amplifier_y: {title: Moment amplifier about y, otherwise: 1}

sketch:
  - title: Section
    shapes:
      - rectangle: {width: b, height: d, radius: 2 * t}
      - {rectangle: {width: b - 2 * t, height: d - 2 * t, radius: t}, hole: yes}
    axes: [0, 0]
    dimensions:
      - {show: d, from: [-b / 2, -d / 2], to: [-b / 2, d / 2]}
      - {show: b, from: [b / 2, -d / 2], to: [-b / 2, -d / 2]}
      - {show: t, from: [b / 2, d / 4]}

section:
  shapes: [rect-tube]
  dimensions: [d, b, t]

stations:
  axial: P
  largest: [Vx, Vy, T]
  bending:
    - {moment: Mx, far_end: Mx2, shear: Vy}
    - {moment: My, far_end: My2, shear: Vx}

inputs:
  d: {title: "Outside depth, bent by Mx and sheared by Vy", unit: in, above: 0, typical: [1, 48]}
  b: {title: Outside width, unit: in, above: 0, typical: [1, 48]}
  t: {title: Wall thickness, unit: in, above: 0, typical: [0.04, 2]}
  wall:
    title: What the wall thickness is
    choices: [nominal, actual]
    default: nominal
    note: Choose actual for a measured wall or for ASTM A1085. AISC 360 reduces a nominal wall.
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0, typical: [20, 120]}
  L: {title: Unbraced length, unit: in, above: 0, typical: [6, 1500]}
  Kx: {title: Effective length factor about x, symbol: K_x, default: 1, above: 0, typical: [0.5, 5]}
  Ky: {title: Effective length factor about y, symbol: K_y, default: 1, above: 0, typical: [0.5, 5]}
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
  Vx: {title: Shear along the width b, symbol: V_x, unit: kip, load: yes}
  Vy: {title: Shear along the depth d, symbol: V_y, unit: kip, load: yes}
  T: {title: Torque, unit: kip*ft, load: yes}
