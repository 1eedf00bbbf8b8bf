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

examples:
  - name: a thin leg
    origin: published
    source: ASCE 10, Appendix B, Example 10, at second hand (w/t 19.83, KL/r 110)
    given: {b: 2.083 in, t: 0.1 in, A: 0.777 in^2, r_min: 1 in, L: 110 in, Fy: 50 ksi, role: post}
    expect: {Fcr: 24.5 ksi, Fa: 18.2 ksi, axial_capacity: 14.1 kip}
    tolerance: 0.005
  - name: a stocky post
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 60 in, Fy: 36 ksi, role: post, P: 120 kip}
    expect: {status: pass, utilization: 0.79133351, Fcr: 36 ksi, axial_capacity: 151.64276 kip, effective_slenderness: 60, Fa: 31.924792 ksi, governing: compression}
    broken: []
  - name: w/t exactly at the yield limit
    origin: computed
    given: {b: 2.75 in, t: 0.25 in, A: 1.31 in^2, r_min: 1 in, L: 60 in, Fy: 64 ksi, role: post}
    expect: {status: computed, Fcr: 64 ksi, Fa: 51.120331 ksi}
    broken: []
  - name: w/t just past the yield limit
    origin: computed
    given: {b: 2.751 in, t: 0.25 in, A: 1.31 in^2, r_min: 1 in, L: 60 in, Fy: 64 ksi, role: post}
    expect: {status: computed, Fcr: 63.982669 ksi, Fa: 51.109974 ksi}
    broken: []
  - name: w/t exactly at the elastic limit
    origin: computed
    given: {b: 4.75 in, t: 0.25 in, A: 2.31 in^2, r_min: 1 in, L: 60 in, Fy: 64 ksi, role: post}
    expect: {status: computed, Fcr: 29.3376 ksi, Fa: 26.631188 ksi}
    broken: []
  - name: w/t just past the elastic limit
    origin: computed
    given: {b: 4.751 in, t: 0.25 in, A: 2.31 in^2, r_min: 1 in, L: 60 in, Fy: 64 ksi, role: post}
    expect: {status: computed, Fcr: 29.315535 ksi, Fa: 26.613192 ksi}
    broken: []
  - name: w/t exactly 25
    origin: computed
    given: {b: 6.5 in, t: 0.25 in, A: 3.19 in^2, r_min: 1 in, L: 60 in, Fy: 64 ksi, role: post}
    expect: {status: computed, Fcr: 15.203928 ksi, Fa: 14.477059 ksi}
    broken: []
  - name: w/t just over 25
    origin: computed
    given: {b: 6.501 in, t: 0.25 in, A: 3.19 in^2, r_min: 1 in, L: 60 in, Fy: 36 ksi, role: post}
    expect: {status: out-of-scope}
    broken: [leg_slenderness]
  - name: a fillet narrows the flat
    origin: computed
    given: {b: 5 in, t: 0.25 in, A: 2.44 in^2, r_min: 1 in, L: 60 in, Fy: 36 ksi, role: post, fillet: 0.5 in}
    expect: {status: computed, Fcr: 29.2977 ksi}
  - name: a fillet that takes up the leg
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 60 in, Fy: 36 ksi, role: post, fillet: 4.5 in}
    expect: {status: invalid}
  - name: KL/r exactly Cc
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 126.099283554 in, Fy: 36 ksi, role: post}
    expect: {status: computed, Fa: 18 ksi}
  - name: L/r exactly 120, no eccentric end
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 120 in, Fy: 36 ksi, role: web, eccentric_ends: 0, restrained_ends: 0}
    expect: {status: computed, effective_slenderness: 120, Fa: 19.699168 ksi}
  - name: L/r just over 120, no restrained end
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 120.1 in, Fy: 36 ksi, role: web, eccentric_ends: 0, restrained_ends: 0}
    expect: {status: computed, effective_slenderness: 120.1, Fa: 19.671989 ksi}
  - name: L/r exactly 120, one eccentric end
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 120 in, Fy: 36 ksi, role: web, eccentric_ends: 1, restrained_ends: 1}
    expect: {status: computed, effective_slenderness: 120, Fa: 19.699168 ksi}
  - name: L/r just over 120, one restrained end
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 120.1 in, Fy: 36 ksi, role: web, eccentric_ends: 1, restrained_ends: 1}
    expect: {status: computed, effective_slenderness: 120.1162, Fa: 19.667584 ksi}
  - name: L/r exactly 120, two eccentric ends
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 120 in, Fy: 36 ksi, role: web, eccentric_ends: 2, restrained_ends: 2}
    expect: {status: computed, effective_slenderness: 120, Fa: 19.699168 ksi}
  - name: L/r just over 120, two restrained ends
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 120.1 in, Fy: 36 ksi, role: web, eccentric_ends: 2, restrained_ends: 2}
    expect: {status: computed, effective_slenderness: 120.0615, Fa: 19.682456 ksi}
  - name: a short redundant, with the default ends
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 50 in, Fy: 36 ksi, role: redundant, P: 140 kip}
    expect: {status: fail, utilization: 1.0593934, effective_slenderness: 85, Fa: 27.821284 ksi}
  - name: a post at exactly 150
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 150 in, Fy: 36 ksi, role: post, P: 50 kip}
    expect: {status: pass, utilization: 0.82748698, effective_slenderness: 150, Fa: 12.720823 ksi, greatest_slenderness: 150}
    broken: []
  - name: a post just over 150, with no force
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 150.1 in, Fy: 36 ksi, role: post, P: 0 kip}
    expect: {status: fail, Fa: 12.703879 ksi}
    broken: [member_slenderness]
  - name: a web member at exactly 200, no restrained end
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 200 in, Fy: 36 ksi, role: web, P: 0 kip}
    expect: {status: pass, utilization: 0, effective_slenderness: 200, greatest_slenderness: 200}
    broken: []
  - name: a web member at exactly 225, one restrained end
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 225 in, Fy: 36 ksi, role: web, P: 20 kip, restrained_ends: 1}
    expect: {status: pass, utilization: 0.58872944, effective_slenderness: 200.05, greatest_slenderness: 225}
    broken: []
  - name: a web member at exactly 250, two restrained ends
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 250 in, Fy: 36 ksi, role: web, P: 20 kip, restrained_ends: 2}
    expect: {status: pass, utilization: 0.58814101, effective_slenderness: 199.95, greatest_slenderness: 250}
    broken: []
  - name: a redundant at exactly 250, no restrained end
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 250 in, Fy: 36 ksi, role: redundant, P: 20 kip}
    expect: {status: pass, utilization: 0.91942998, effective_slenderness: 250, greatest_slenderness: 250}
    broken: []
  - name: a redundant at exactly 290, one restrained end
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 290 in, Fy: 36 ksi, role: redundant, P: 20 kip, restrained_ends: 1}
    expect: {status: pass, utilization: 0.91634329, effective_slenderness: 249.58, greatest_slenderness: 290}
    broken: []
  - name: a redundant at exactly 330, two restrained ends
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 330 in, Fy: 36 ksi, role: redundant, P: 20 kip, restrained_ends: 2}
    expect: {status: pass, utilization: 0.91318848, effective_slenderness: 249.15, greatest_slenderness: 330}
    broken: []
  - name: a web member just over 200
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 200.1 in, Fy: 36 ksi, role: web, P: 20 kip}
    expect: {status: fail}
    broken: [member_slenderness]
  - name: a slender web member in tension
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 400 in, Fy: 36 ksi, role: web, P: -120 kip, A_net: 4.2 in^2}
    expect: {status: pass, utilization: 0.88183422, governing: tension}
    broken: []
  - name: a concentric web member in tension
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 100 in, Fy: 36 ksi, role: web, P: -120 kip, A_net: 4.2 in^2, eccentric_ends: 0}
    expect: {status: pass, utilization: 0.79365079}
  - name: a post in tension
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 100 in, Fy: 36 ksi, role: post, P: -180 kip}
    expect: {status: fail, utilization: 1.0526316}
  - name: an offset ex changes nothing, and says so
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 60 in, Fy: 36 ksi, role: post, ex: 1 cm}
    expect: {status: computed, Fa: 31.924792 ksi}
    broken: [load_position]
  - name: nor does an offset ey
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 60 in, Fy: 36 ksi, role: post, ey: -1 cm}
    expect: {status: computed, Fa: 31.924792 ksi}
    broken: [load_position]
  - name: offsets of zero need no caution
    origin: computed
    given: {b: 5 in, t: 0.5 in, A: 4.75 in^2, r_min: 1 in, L: 60 in, Fy: 36 ksi, role: post, ex: 0 cm, ey: 0 cm}
    expect: {status: computed, Fa: 31.924792 ksi}
    broken: []
