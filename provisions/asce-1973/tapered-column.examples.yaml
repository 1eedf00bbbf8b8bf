- name: a prismatic tube is an Euler column
  origin: computed
  given: {sides: 0, D_top: 10.25 in, D_base: 10.25 in, t: 0.25 in, L: 600 in, Fy: 65 ksi, ends: pinned-pinned, P: 50 kip}
  expect: {status: pass, utilization: 0.64018209, P_star: 1, P_elastic: 78.102779 kip, slenderness: 169.65262, axial_capacity: 78.102779 kip}
  broken: []
- name: twice as wide at the base, pinned-pinned
  origin: computed
  given: {sides: 12, D_top: 10.25 in, D_base: 20.25 in, t: 0.25 in, L: 600 in, Fy: 65 ksi, ends: pinned-pinned, P: 200 kip}
  expect: {status: pass, utilization: 0.83094714, P_star: 2.940594, P_elastic: 240.6892 kip, slenderness: 97.770408, axial_capacity: 240.6892 kip}
- name: twice as wide at the base, fixed-free
  origin: computed
  given: {sides: 12, D_top: 10.25 in, D_base: 20.25 in, t: 0.25 in, L: 600 in, Fy: 65 ksi, ends: fixed-free, P: 100 kip}
  expect: {status: fail, utilization: 1.1278284, P_star: 1.0832668, P_elastic: 88.665968 kip, slenderness: 161.08579, axial_capacity: 88.665968 kip}
- name: twice as wide at the base, fixed-pinned
  origin: computed
  given: {sides: 12, D_top: 10.25 in, D_base: 20.25 in, t: 0.25 in, L: 600 in, Fy: 65 ksi, ends: fixed-pinned, P: 300 kip}
  expect: {status: pass, utilization: 0.78376036, P_star: 5.9676075, P_elastic: 488.45189 kip, slenderness: 68.631712, axial_capacity: 382.77006 kip}
- name: twice as wide at the base, fixed-fixed
  origin: computed
  given: {sides: 12, D_top: 10.25 in, D_base: 20.25 in, t: 0.25 in, L: 600 in, Fy: 65 ksi, ends: fixed-fixed, P: 0 kip}
  expect: {status: pass, utilization: 0, P_star: 11.630447, P_elastic: 951.95835 kip, slenderness: 49.161684, axial_capacity: 450.80472 kip}
- name: just inelastic
  origin: computed
  given: {sides: 12, D_top: 10.25 in, D_base: 20.25 in, t: 0.25 in, L: 570 in, Fy: 65 ksi, ends: pinned-pinned}
  expect: {status: computed, Fa: 33.16308 ksi}
- name: just elastic
  origin: computed
  given: {sides: 12, D_top: 10.25 in, D_base: 20.25 in, t: 0.25 in, L: 582 in, Fy: 65 ksi, ends: pinned-pinned}
  expect: {status: computed, Fa: 31.822876 ksi}
- name: tension
  origin: computed
  given: {sides: 12, D_top: 10.25 in, D_base: 20.25 in, t: 0.25 in, L: 600 in, Fy: 65 ksi, ends: fixed-free, P: -0.1 kip}
  expect: {status: out-of-scope}
  broken: [compression_only]
- name: the ends swapped
  origin: computed
  given: {sides: 12, D_top: 10.25 in, D_base: 10.2 in, t: 0.25 in, L: 600 in, Fy: 65 ksi, ends: fixed-free}
  expect: {status: invalid}
- name: a solid small end
  origin: computed
  given: {sides: 12, D_top: 0.5 in, D_base: 20.25 in, t: 0.25 in, L: 600 in, Fy: 65 ksi, ends: fixed-free}
  expect: {status: invalid}
- name: a small end that is barely hollow
  origin: computed
  given: {sides: 12, D_top: 0.51 in, D_base: 1 in, t: 0.25 in, L: 20 in, Fy: 65 ksi, ends: fixed-free}
  expect: {status: computed, axial_capacity: 5.8675578 kip}
- name: a taper just in scope
  origin: computed
  given: {sides: 12, D_top: 1.25 in, D_base: 100.15 in, t: 0.25 in, L: 600 in, Fy: 65 ksi, ends: fixed-free}
  expect: {status: computed, rho: 99.9}
- name: a taper just out of scope
  origin: computed
  given: {sides: 12, D_top: 1.25 in, D_base: 100.25 in, t: 0.25 in, L: 600 in, Fy: 65 ksi, ends: fixed-free}
  expect: {status: out-of-scope}
  broken: [taper_range]
