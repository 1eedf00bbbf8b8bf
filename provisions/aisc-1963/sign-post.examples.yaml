- name: buckling governs
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, Mx: 300000 lbf*in}
  expect: {status: fail, utilization: 1.7505693, F_critical: 6113.1387 psi, Fb: 6113.1387 psi, moment_capacity_x: 171372.83 lbf*in}
- name: every load at once
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, Fa_column: 9000 psi, Fv_basic: 13000 psi, P: 4000 lbf, Mx: -90000 lbf*in, My: -6000 lbf*in, Vx: 5000 lbf, Vy: 9000 lbf}
  expect: {status: pass, utilization: 0.77063597, Fb: 6113.1387 psi}
