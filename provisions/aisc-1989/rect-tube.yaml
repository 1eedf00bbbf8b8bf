format: 1
title: Rectangular tube under axial load, bending and shear, by allowable stress
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: >-
  The Specification's own rules, with slender walls, an allowable bending stress for each axis,
  tension and shear. There is no one-third increase for wind or earthquake, and no limit on the
  yield stress. H1-1 amplifies the moments whatever the analysis. The end moments lengthen Lc only
  where the unbraced length is the member's.
extends: aisc-1989/tube-column
not_checked:
  - torsion
  - loads between the ends
  - concentrated forces on the walls
  - connections
  - fatigue
  - deflection

notes:
  - message: >-
      This check adds no one-third increase for wind or earthquake. In a job under
      asce-7-88/asd, it is the factor 0.75 on a combination, and must not be taken again.

steps:
  wall_b:
    title: Effective width of the b walls
    clause: Appendix B5.2
    use: aisc-1989/tube-wall
    pass: [slender_limit, Fy]
    with: {ratio: b_ratio, t: t_design}
  wall_d:
    title: Effective width of the d walls
    clause: Appendix B5.2
    use: aisc-1989/tube-wall
    pass: [slender_limit, Fy]
    with: {ratio: d_ratio, t: t_design}
  Q:
    title: Reduction for slender walls
    symbol: Q
    clause: Appendix B5.2
    note: Q Fy stands for Fy in the column formulas, in Cc too.
    expr: 1 - 2 * (wall_b.w - wall_b.be + wall_d.w - wall_d.be) * t_design / A

  compact_web: {title: Walls as webs, clause: Table B5.1, use: ./b5-compact-web, pass: [fa, Fy]}
  bending_x:
    title: Bending about x
    clause: F3
    use: aisc-1989/tube-bending
    pass: [Fy, compact_limit]
    with: {B: b, H: d, t: t_design, L: Lb, q: "if(Lb == L, qx, 1)", M: Mx_max,
           flange_ratio: b_ratio, web_limit: compact_web.limit}
  Fbx: {title: Allowable bending stress about x, symbol: "F_{bx}", unit: ksi, clause: F3, expr: bending_x.Fb}
  effective_x:
    title: Effective section about x
    clause: Appendix B5.2
    when: wall_b.slender
    use: common/rect-tube-effective-modulus
    pass: [A]
    with: {H: d, t: t_design, I: Ix, w: wall_b.w, be: wall_b.be}
  moment_capacity_x:
    title: Allowable moment about x
    symbol: M_{ax}
    unit: kip*ft
    cases:
      - {when: not wall_b.slender, expr: Fbx * Sx, clause: F3}
      - {when: wall_b.slender, expr: Fbx * effective_x.Se, clause: Appendix B5.2}
  bending_y:
    title: Bending about y
    clause: F3
    use: aisc-1989/tube-bending
    pass: [Fy, compact_limit]
    with: {B: d, H: b, t: t_design, L: Lb, q: "if(Lb == L, qy, 1)", M: My_max,
           flange_ratio: d_ratio, web_limit: compact_web.limit}
  Fby: {title: Allowable bending stress about y, symbol: "F_{by}", unit: ksi, clause: F3, expr: bending_y.Fb}
  effective_y:
    title: Effective section about y
    clause: Appendix B5.2
    when: wall_d.slender
    use: common/rect-tube-effective-modulus
    pass: [A]
    with: {H: b, t: t_design, I: Iy, w: wall_d.w, be: wall_d.be}
  moment_capacity_y:
    title: Allowable moment about y
    symbol: M_{ay}
    unit: kip*ft
    cases:
      - {when: not wall_d.slender, expr: Fby * Sy, clause: F3}
      - {when: wall_d.slender, expr: Fby * effective_y.Se, clause: Appendix B5.2}

  webs_y:
    title: Shear along the depth d
    clause: F4
    use: aisc-1989/tube-shear
    pass: [Fy]
    with: {H: d, t: t_design}
  webs_x:
    title: Shear along the width b
    clause: F4
    use: aisc-1989/tube-shear
    pass: [Fy]
    with: {H: b, t: t_design}
  shear_capacity_y: {title: Allowable shear along d, symbol: "V_{ay}", unit: kip, clause: F4, expr: webs_y.capacity}
  shear_capacity_x: {title: Allowable shear along b, symbol: "V_{ax}", unit: kip, clause: F4, expr: webs_x.capacity}

  in_tension: {title: Tension, clause: D1, use: ./d1-tension, pass: [Fy, A, Fu, Ae_net]}
  tension_capacity: {title: Allowable tension, symbol: P_t, unit: kip, clause: D1, expr: in_tension.Ft * A}

replace:
  interaction:
    title: Axial force and bending
    clause: H1
    use: ./h1-interaction
    checks: yes
    pass: [P, Mx, Mx2, My, My2, fa, Fy]
    with: {Pa: axial_capacity, Max: moment_capacity_x, May: moment_capacity_y,
           amplifier_x: second_order_x.amplifier, amplifier_y: second_order_y.amplifier,
           Ft: tension_capacity / A}

limits:
  slenderness_range:
    title: Slenderness is at most 200
    require: slenderness <= 200
    otherwise: caution
    clause: B7
    message: >-
      The slenderness is over 200. That matters if any load case compresses this member; one that
      is only ever in tension should preferably keep L/r within 300.

checks:
  shear_y: {title: Shear along the depth d, when: Vy != 0, demand: abs(Vy), capacity: shear_capacity_y, clause: F4}
  shear_x: {title: Shear along the width b, when: Vx != 0, demand: abs(Vx), capacity: shear_capacity_x, clause: F4}

old_names:
  web_limit: compact_web.limit
  amplified: interaction.amplified
  H1_1: interaction.H1_1
  stability: interaction.stability
  yielding: interaction.yielding
  light_compression: interaction.light_compression
  tension: interaction.tension

examples: rect-tube.examples.yaml
