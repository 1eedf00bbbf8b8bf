format: 1
title: Design strength of tower angles
source:
  document: ASCE/SEI 10-15, Design of Latticed Steel Transmission Structures
  short: ASCE 10-15
  year: 2015
  status: current
  evidence: secondary
member: angle
basis: factored
note: >-
  Hot-rolled equal-leg angles under factored loads. The standard was not at hand: the formulas and
  their numbers are as other works quote them. A post is taken as a leg bolted in both faces.
not_checked:
  - block shear, bolts and bearing
  - bending, beyond the usual framing eccentricity
  - legs with staggered bracing, or bolted in one face
  - slenderness of members in tension
  - bracing forces in redundants

steps:
  E:
    title: Modulus of elasticity
    unit: ksi
    clause: 3.6
    expr: 29000[ksi]
  w_t:
    title: Flat width of a leg over its thickness, w/t
    symbol: \lambda_w
    clause: 3.7.1
    expr: (b - t - fillet) / t
  w_t_limit:
    title: Greatest w/t that reaches yield
    symbol: \lambda_{\mathrm{lim}}
    clause: Eq. 3.7-1
    empirical: {Fy: ksi}
    expr: 80 / sqrt(Fy)
  w_t_elastic:
    title: w/t past which a leg buckles elastically
    symbol: \lambda_{\mathrm{el}}
    clause: Eq. 3.7-3
    empirical: {Fy: ksi}
    expr: 144 / sqrt(Fy)
  Fcr:
    title: Yield stress, reduced for local buckling
    symbol: F_{cr}
    unit: ksi
    cases:
      - when: w_t <= w_t_limit
        expr: Fy
        clause: Eq. 3.7-1
      - when: w_t_limit < w_t <= w_t_elastic
        expr: (1.677 - 0.677 * w_t / w_t_limit) * Fy
        clause: Eq. 3.7-2
      - when: w_t > w_t_elastic
        expr: 0.0332 * pi^2 * E / w_t^2
        clause: Eq. 3.7-3
  effective_slenderness:
    title: Effective slenderness, KL/r
    symbol: \lambda_e
    note: >-
      The standard may allow KL/r = L/r for a short redundant. That could not be confirmed, so a
      redundant is treated as a web member, which is the safe side.
    cases:
      - when: role == 'post'
        expr: slenderness
        clause: Eq. 3.7-4
      - when: role != 'post' and slenderness <= 120 and eccentric_ends == 0
        expr: slenderness
        clause: Eq. 3.7-5
      - when: role != 'post' and slenderness <= 120 and eccentric_ends == 1
        expr: 30 + 0.75 * slenderness
        clause: Eq. 3.7-6
      - when: role != 'post' and slenderness <= 120 and eccentric_ends == 2
        expr: 60 + 0.5 * slenderness
        clause: Eq. 3.7-7
      - when: role != 'post' and slenderness > 120 and restrained_ends == 0
        expr: slenderness
        clause: Eq. 3.7-8
      - when: role != 'post' and slenderness > 120 and restrained_ends == 1
        expr: 28.6 + 0.762 * slenderness
        clause: Eq. 3.7-9
      - when: role != 'post' and slenderness > 120 and restrained_ends == 2
        expr: 46.2 + 0.615 * slenderness
        clause: Eq. 3.7-10
  greatest_slenderness:
    title: Greatest L/r in compression
    symbol: \lambda_{\mathrm{max}}
    when: P >= 0
    clause: 3.4, 3.7.4
    cases:
      - {when: role == 'post', expr: 150, clause: 3.4}
      - {when: role == 'web' and restrained_ends == 0, expr: 200}
      - {when: role == 'web' and restrained_ends == 1, expr: 225}
      - {when: role == 'web' and restrained_ends == 2, expr: 250}
      - {when: role == 'redundant' and restrained_ends == 0, expr: 250}
      - {when: role == 'redundant' and restrained_ends == 1, expr: 290}
      - {when: role == 'redundant' and restrained_ends == 2, expr: 330}
  Cc:
    title: Slenderness at which buckling turns elastic
    symbol: C_c
    clause: Eq. 3.6-3
    expr: pi * sqrt(2 * E / Fcr)
  Fa:
    title: Design compressive stress
    symbol: F_a
    unit: ksi
    cases:
      - when: effective_slenderness <= Cc
        expr: (1 - (effective_slenderness / Cc)^2 / 2) * Fcr
        clause: Eq. 3.6-1
      - when: effective_slenderness > Cc
        expr: pi^2 * E / effective_slenderness^2
        clause: Eq. 3.6-2
  axial_capacity:
    title: Design strength in compression
    symbol: P_d
    unit: kip
    clause: 3.6
    expr: Fa * A
  tension_capacity:
    title: Design strength in tension
    symbol: T_d
    when: P < 0
    unit: kip
    clause: 3.10
    cases:
      - when: role == 'post' or eccentric_ends == 0
        expr: Fy * A_net
      - otherwise: 0.9 * Fy * A_net
        note: An angle connected by one leg.

limits:
  leg_slenderness:
    title: Width of a leg over its thickness
    require: w_t <= 25
    otherwise: out-of-scope
    clause: 3.7.1
    message: >-
      The leg is thinner than the standard covers: w/t is over 25. Use a thicker angle, or give the
      fillet if it was left out.
  member_slenderness:
    title: Slenderness in compression
    when: P >= 0
    require: slenderness <= greatest_slenderness
    otherwise: fail
    clause: 3.4, 3.7.4
    message: The member is too slender to carry compression in this role. Brace it, or enlarge it.
  load_position:
    title: No offset is given for the load
    when: given(ex) or given(ey)
    require: ex == 0 and ey == 0
    otherwise: caution
    clause: 3.7.4
    message: >-
      This rule ignores ex and ey, which lower the strength. It allows only for the usual framing
      eccentricity of a web member or a redundant, through eccentric_ends.

checks:
  compression:
    title: Compression
    when: P >= 0
    demand: P
    capacity: axial_capacity
    clause: 3.6
  tension:
    title: Tension on the net area
    when: P < 0
    demand: -P
    capacity: tension_capacity
    clause: 3.10

examples: angle.examples.yaml
