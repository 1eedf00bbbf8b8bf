- name: buckling governs and the post fails
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, Mx: 300000 lbf*in}
  expect: {status: fail, utilization: 1.5231265, F_critical: 12646.783 psi, Fb: 7025.9907 psi, moment_capacity_x: 196963.28 lbf*in, governing: interaction}
  broken: []
- name: every load at once
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, Fa_column: 9000 psi, Fv_basic: 13000 psi, P: 4000 lbf, Mx: -90000 lbf*in, My: -6000 lbf*in, Vx: 5000 lbf, Vy: 9000 lbf}
  expect: {status: pass, utilization: 0.70240315, P_euler_x: 246778.21 lbf, P_euler_y: 35943.752 lbf}
- name: a short post in tension, where the basic stress governs
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 48 in, tip: braced, Fb_basic: 22000 psi, Mx: 300000 lbf*in, P: -5000 lbf, Fa_column: 9000 psi}
  expect: {status: pass, utilization: 0.57396237, F_critical: 217365.25 psi, Fb: 22000 psi, moment_capacity_x: 616737.55 lbf*in}
- name: shear in the web alone
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, Fv_basic: 13000 psi, Vy: 20000 lbf}
  expect: {status: pass, utilization: 0.23838366}
- name: shear in the flanges alone
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, Fv_basic: 13000 psi, Vx: 20000 lbf}
  expect: {status: pass, utilization: 0.47453275}
- name: a taper is ignored
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, d_tip: 10 in}
  expect: {status: computed, F_buckling: 7025.9907 psi}
  broken: [taper_ignored]
- name: a free tip, just under the weak-axis Euler load
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: free, Fb_basic: 22000 psi, Fa_column: 9000 psi, P: 8985 lbf}
  expect: {status: pass, utilization: 0.15729464, P_euler_y: 8985.9381 lbf}
  broken: []
- name: exactly the weak-axis Euler load
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: free, Fb_basic: 22000 psi, Fa_column: 9000 psi, P: 8985.93811082 lbf}
  expect: {status: fail}
  broken: [below_euler_y]
- name: a wide section, exactly at the strong-axis Euler load
  origin: computed
  given: {d: 4 in, bf: 8 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, Fa_column: 9000 psi, P: 24104.7837653 lbf}
  expect: {status: fail, P_euler_x: 24104.784 lbf}
  broken: [below_euler_x]
- name: case 1 of Table 1
  origin: computed
  pins: FS=1
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi}
  expect: {F_buckling: 12646.783 psi}
- name: Eq. 1 tends to Eq. 2 for a long post with a thin web
  origin: published
  source: Gunderson et al. (1971), Eq. 2, at Ld/bt = 4e6
  given: {d: 20 in, bf: 5 in, tf: 0.1 in, tw: 0.001 in, L: 100000 in, tip: braced, Fb_basic: 22000 psi}
  expect: {F_critical: 4.7075 psi}
  tolerance: 0.02
- name: flanges that fill the depth
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 6.85 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi}
  expect: {status: invalid}
- name: flanges that fill the depth at the tip
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, d_tip: 0.67 in}
  expect: {status: invalid}
- name: flanges that just fit at the tip
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, d_tip: 0.671 in}
  expect: {status: computed, Fb: 7025.9907 psi}
  broken: [taper_ignored]
- name: a tip flange no wider than the web
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, bf_tip: 0.23 in}
  expect: {status: invalid}
- name: a web as high as the section
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, web_height: 13.7 in}
  expect: {status: invalid}
