- name: a braced post of a sign bridge
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 360 in, tip: braced, Fb_basic: 22000 psi, Mx: 300000 lbf*in}
  expect: {status: pass, utilization: 0.68458082, FS: 2.1508401, F_critical: 33622.263 psi, Fb: 15632.154 psi}
  broken: [brace_credit]
- name: a free tip
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: free, Fb_basic: 22000 psi, Mx: 300000 lbf*in}
  expect: {status: out-of-scope}
  broken: [braced_tip]
- name: a tapered flange
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, Mx: 300000 lbf*in, bf_tip: 4 in}
  expect: {status: out-of-scope}
  broken: [brace_credit, prismatic]
