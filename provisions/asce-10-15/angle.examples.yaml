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
