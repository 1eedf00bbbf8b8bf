- name: loads get no verdict
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Mx: 300000 lbf*in, P: 1000000 lbf}
  expect: {status: computed, z: 1962.9851, F_buckling: 9592.5335 psi, moment_capacity_x: 268912.53 lbf*in}
  broken: []
- name: a taper is ignored
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, bf_tip: 4 in}
  expect: {status: computed, F_buckling: 9592.5335 psi}
  broken: [taper_ignored]
