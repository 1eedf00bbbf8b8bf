- name: a tapered post
  origin: computed
  given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 600 in, tip: braced, d_tip: 8 in, bf_tip: 3 in}
  expect: {status: computed, R: 0.70278898, F_buckling: 20849.406 psi, moment_capacity_x: 452165.25 lbf*in}
  broken: []
- name: a free tip
  origin: computed
  given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 600 in, tip: free}
  expect: {status: out-of-scope}
  broken: [braced_tip]
- name: Ld/bt exactly 1000
  origin: computed
  given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 200 in, tip: braced}
  expect: {status: out-of-scope}
  broken: [tested_range]
- name: Ld/bt just over 1000
  origin: computed
  given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 200.1 in, tip: braced}
  expect: {status: computed, R: 1, F_buckling: 102945.03 psi}
- name: Ld/bt just under 5000
  origin: computed
  given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 999.9 in, tip: braced}
  expect: {status: computed, F_buckling: 15002.2 psi}
- name: Ld/bt exactly 5000
  origin: computed
  given: {d: 10 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 1000 in, tip: braced}
  expect: {status: out-of-scope}
  broken: [tested_range]
