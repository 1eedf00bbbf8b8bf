- name: a braced tip
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced}
  expect: {status: computed, P_critical: 2030.8828 lbf, F_restrained: 59423.947 psi, F_buckling: 17386.75 psi, moment_capacity_x: 487411.88 lbf*in}
  broken: []
- name: a free tip, with a load past the Euler load
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: free, P: 60000 lbf}
  expect: {status: computed, F_critical: 17386.75 psi, F_restrained: 17386.75 psi}
  broken: []
- name: too short
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 55 in, tip: braced}
  expect: {status: out-of-scope}
  broken: [bracket_positive, bracket_small]
