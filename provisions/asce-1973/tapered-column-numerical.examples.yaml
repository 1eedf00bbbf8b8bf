- name: elastic throughout, as by Eq. 1
  origin: computed
  given: {sides: 12, D_top: 10.25 in, D_base: 20.25 in, t: 0.25 in, L: 600 in, Fy: 65 ksi, ends: fixed-free, P: 100 kip}
  expect: {status: fail, utilization: 1.1278284, P_elastic: 88.665968 kip, axial_capacity: 88.665968 kip}
- name: a prismatic tube, as by Eq. 3a
  origin: computed
  given: {sides: 0, D_top: 10.25 in, D_base: 10.25 in, t: 0.25 in, L: 200 in, Fy: 65 ksi, ends: pinned-pinned, P: 300 kip}
  expect: {status: pass, utilization: 0.71801628, axial_capacity: 417.81782 kip}
- name: softened near the small end, pinned-pinned
  origin: computed
  given: {sides: 12, D_top: 10.25 in, D_base: 20.25 in, t: 0.25 in, L: 500 in, Fy: 65 ksi, ends: pinned-pinned, P: 300 kip}
  expect: {status: pass, utilization: 0.86968651, axial_capacity: 344.95188 kip}
  tolerance: 1e-5
  broken: []
- name: softened near the small end, fixed-pinned
  origin: computed
  given: {sides: 12, D_top: 10.25 in, D_base: 20.25 in, t: 0.25 in, L: 500 in, Fy: 65 ksi, ends: fixed-pinned, P: 300 kip}
  expect: {status: pass, utilization: 0.60136424, axial_capacity: 498.86571 kip}
  tolerance: 1e-5
  broken: []
- name: softened near the small end, fixed-fixed
  origin: computed
  given: {sides: 12, D_top: 10.25 in, D_base: 20.25 in, t: 0.25 in, L: 500 in, Fy: 65 ksi, ends: fixed-fixed, P: 300 kip}
  expect: {status: pass, utilization: 0.57425461, axial_capacity: 522.41636 kip}
  tolerance: 1e-5
  broken: []
- name: the small end yields first
  origin: computed
  given: {sides: 12, D_top: 10.25 in, D_base: 20.25 in, t: 0.25 in, L: 100 in, Fy: 65 ksi, ends: fixed-free, P: 300 kip}
  expect: {status: pass, utilization: 0.57416172, Fa: 64.999994 ksi}
- name: tension
  origin: computed
  given: {sides: 12, D_top: 10.25 in, D_base: 20.25 in, t: 0.25 in, L: 600 in, Fy: 65 ksi, ends: fixed-free, P: -0.1 kip}
  expect: {status: out-of-scope}
  broken: [compression_only]
