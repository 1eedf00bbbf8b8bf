format: 1
title: Rectangular or square steel tube
note: >-
  A prismatic tube with rounded corners. The x axis is the one that bends the depth d, which need not
  be the larger side. So Vy acts along d, and Vx along b. Mx and Mx2 are the moment diagram's values at
  the two ends, so the same sign is single curvature.
extends: frame-member

limits:
  corners_fit:
    title: The corners fit
    require: min(b, d) >= 4 * t
    otherwise: invalid
    follows_from: geometry
    message: Each side must be at least 4t, to hold two corners of outside radius 2t.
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
  braced_for_y:
    title: Lb suits bending about y
    when: b > d and My_max > 0 and (given(Lx) or given(Ly)) and not given(Lb)
    require: Ly >= Lx
    otherwise: caution
    follows_from: geometry
    message: >-
      y is this tube's major axis, so My makes it buckle about x. Lb is taken as Ly, which is shorter
      than Lx. Give Lb.

notes:
  - when: P < 0 and not (given(Fu) and given(Ae_net))
    message: Rupture of the net section is not checked. That takes both Fu and Ae_net.

results:
  t_design: {title: Design wall thickness, unit: in}

sketch:
  - title: Section
    shapes:
      - rectangle: {width: b, height: d, radius: "min(corner_radius, b / 2, d / 2)"}
      - {rectangle: {width: b - 2 * t, height: d - 2 * t, radius: "max(min(corner_radius, b / 2, d / 2) - t, 0)"}, hole: yes}
    axes: [0, 0]
    dimensions:
      - {show: d, from: [-b / 2, -d / 2], to: [-b / 2, d / 2]}
      - {show: b, from: [b / 2, -d / 2], to: [-b / 2, -d / 2]}
      - {show: t, from: [b / 2, d / 4]}

section:
  shapes: [rect-tube]
  dimensions: [d, b, t]

inputs:
  d: {title: "Outside depth, bent by Mx and sheared by Vy", unit: in, above: 0, typical: [1, 48]}
  b: {title: Outside width, unit: in, above: 0, typical: [1, 48]}
  t: {title: Wall thickness, unit: in, above: 0, typical: [0.04, 2]}
  wall:
    title: What the wall thickness is
    choices: [nominal, actual]
    default: nominal
    note: Choose actual for a measured wall or for ASTM A1085. AISC 360 reduces a nominal wall.
  process: {title: How the tube was made, choices: [cold-formed, hot-finished], default: cold-formed}
  corner_radius:
    title: Outside radius of the corners
    symbol: r_c
    unit: in
    above: 0
    default: 2 * t
    typical: [0.06, 6]
    note: Without it, each provision takes twice its design wall. AISC's always do.
  # No check reads the default. It tells `size` and `sweep` that a given value suits one section only.
  Ae_net:
    title: Effective net area
    symbol: A_{e,\mathrm{net}}
    unit: in^2
    above: 0
    default: 2 * t * (b + d - 8 * t) + 3 * pi * t^2
    typical: [0.2, 200]
    note: With holes and shear lag taken off. Rupture is checked only where this and Fu are given.
