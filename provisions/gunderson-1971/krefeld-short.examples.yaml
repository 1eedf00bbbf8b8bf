- name: a tapered post
  origin: computed
  given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 600 in, tip: braced, d_tip: 8 in, bf_tip: 3 in}
  expect: {status: computed, R: 0.70278898, F_buckling: 18741.04 psi, moment_capacity_x: 406440.67 lbf*in}
  broken: []
- name: a free tip
  origin: computed
  given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 600 in, tip: free}
  expect: {status: out-of-scope}
  broken: [braced_tip]
- name: Ld/bt exactly 2500
  origin: computed
  given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 500 in, tip: braced}
  expect: {status: out-of-scope}
  broken: [tested_range]
- name: Ld/bt just over 2500
  origin: computed
  given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 500.1 in, tip: braced}
  expect: {status: computed, R: 1, F_buckling: 31993.601 psi}
- name: Ld/bt just under 5000
  origin: computed
  given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 999.9 in, tip: braced}
  expect: {status: computed, F_buckling: 16001.6 psi}
- name: Ld/bt exactly 5000
  origin: computed
  given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 1000 in, tip: braced}
  expect: {status: out-of-scope}
  broken: [tested_range]
