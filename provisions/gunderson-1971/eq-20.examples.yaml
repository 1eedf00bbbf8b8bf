- name: a braced, tapered post
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, Mx: 300000 lbf*in, d_tip: 10 in, bf_tip: 3 in}
  expect: {status: pass, utilization: 0.49067525, Ky: 1.0818286, R: 0.71362885, FS: 2.1508401, F_critical: 46909.145 psi, Fb: 21809.685 psi}
  broken: [brace_credit]
- name: divisor exactly 0.5
  origin: computed
  given: {d: 12 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 121.135927963 in, tip: free, Fb_basic: 22000 psi}
  expect: {status: computed, F_critical: 68148.148 psi}
  broken: []
- name: divisor just under 0.5
  origin: computed
  given: {d: 12 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 121.12 in, tip: free, Fb_basic: 22000 psi}
  expect: {status: computed, F_critical: 68166.074 psi}
  broken: [bracket_small]
- name: divisor just over zero
  origin: computed
  given: {d: 12 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 60.59 in, tip: free, Fb_basic: 22000 psi}
  expect: {status: computed, F_critical: 1.8731127e8 psi, Fb: 22000 psi}
  broken: [bracket_small]
- name: divisor exactly zero
  origin: computed
  given: {d: 12 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 60.5679639815 in, tip: free, Fb_basic: 22000 psi}
  expect: {status: out-of-scope}
  broken: [bracket_positive, bracket_small]
