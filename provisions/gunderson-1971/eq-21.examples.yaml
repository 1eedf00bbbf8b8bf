- name: a braced, tapered post
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, Mx: 300000 lbf*in, d_tip: 10 in, bf_tip: 3 in}
  expect: {status: pass, utilization: 0.4924037, Ky: 1.0818286, R: 0.71362885, FS: 2.1508401, F_critical: 46744.482 psi, Fb: 21733.128 psi}
  broken: [brace_credit]
- name: a free tip, with every load
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: free, Fb_basic: 22000 psi, Fa_column: 9000 psi, Fv_basic: 13000 psi, P: 4000 lbf, Mx: -90000 lbf*in, My: -6000 lbf*in, Vx: 5000 lbf, Vy: 9000 lbf}
  expect: {status: pass, utilization: 0.60576005, F_critical: 19165.266 psi}
  broken: []
- name: divisor exactly zero
  origin: computed
  given: {d: 12 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 60 in, tip: free, Fb_basic: 22000 psi}
  expect: {status: out-of-scope}
  broken: [bracket_positive, bracket_small]
- name: under Eq. 22 it gives Eq. 23
  origin: published
  source: Gunderson et al. (1971), Eq. 23, at Ld/bt = 3000
  pins: Ky=1,y=1
  given: {d: 12 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 500 in, tip: braced, Fb_basic: 22000 psi}
  expect: {F_critical: 33000 psi}
  tolerance: 0.003
