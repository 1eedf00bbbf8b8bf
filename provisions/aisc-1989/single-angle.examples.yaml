- name: 4 by 4 in, 70 ksi, compression
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.3926 in, x: 1.14 in, y: 1.14 in, A: 2.99 in^2, Ix: 4.53 in^4, Iy: 4.53 in^4, Iz: 1.85 in^4, J: 0.153 in^4, Cw: 0.185 in^6, Fy: 70 ksi, L: 3.23 in, loads: service, P: 49.36 kip}
  expect: {status: pass, utilization: 0.4499607, Q: 0.9589638, Fa: 36.68845 ksi, axial_capacity: 109.6985 kip, shear_capacity_x: 29.31413 kip, shear_capacity_y: 29.31413 kip}
- name: 6 by 4 in, 70 ksi, tension, shear
  origin: computed
  given: {b: 6 in, d: 4 in, t: 0.3223 in, x: 0.921 in, y: 1.92 in, A: 3.12 in^2, Ix: 11.7 in^4, Iy: 4.29 in^4, Iz: 2.42 in^4, J: 0.108 in^4, Cw: 0.238 in^6, beta_w: 3.14 in, Fy: 70 ksi, L: 3.53 in, loads: service, Ky: 0.8, Fu: 88 ksi, Ae_net: 2.2 in^2, P: -10.3 kip, Vx: 16 kip}
  expect: {status: pass, utilization: 0.6648641, Q: 0.6389278, Fa: 24.00777 ksi, axial_capacity: 74.90424 kip, tension_capacity: 96.8 kip, shear_capacity_x: 24.06507 kip, shear_capacity_y: 36.0976 kip}
- name: 4 by 4 in, 65.3 ksi, compression, shear
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.2817 in, x: 1.1 in, y: 1.1 in, A: 2.17 in^2, Ix: 3.39 in^4, Iy: 3.39 in^4, Iz: 1.37 in^4, J: 0.0575 in^4, Cw: 0.0714 in^6, Fy: 65.3 ksi, L: 1.84 in, loads: service, P: 29.58 kip, Vx: -7.4 kip, Vy: -12 kip}
  expect: {status: pass, utilization: 0.6115789, Q: 0.8270946, Fa: 30.29656 ksi, axial_capacity: 65.74353 kip, shear_capacity_x: 19.62134 kip, shear_capacity_y: 19.62134 kip}
- name: a moment about x
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.5 in, A: 3.75 in^2, Ix: 5.4 in^4, Iy: 5.4 in^4, Iz: 2.4 in^4, Fy: 36 ksi, loads: service, L: 60 in, Mx: 1 kip*in}
  expect: {status: out-of-scope}
  broken: [unbent]
- name: a moment about y
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.5 in, A: 3.75 in^2, Ix: 5.4 in^4, Iy: 5.4 in^4, Iz: 2.4 in^4, Fy: 36 ksi, loads: service, L: 60 in, My: 1 kip*in}
  expect: {status: out-of-scope}
  broken: [unbent]
- name: a strut connected by one leg
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.5 in, A: 3.75 in^2, Ix: 5.4 in^4, Iy: 5.4 in^4, Iz: 2.4 in^4, Fy: 36 ksi, loads: service, L: 60 in, strut: planar-truss, P: 1 kip}
  expect: {status: out-of-scope}
  broken: [concentric]
- name: a tie connected by one leg
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.5 in, A: 3.75 in^2, Ix: 5.4 in^4, Iy: 5.4 in^4, Iz: 2.4 in^4, Fy: 36 ksi, loads: service, L: 241 in, strut: planar-truss, P: -8.1 kip}
  expect: {status: pass, utilization: 0.1}
  broken: [slenderness_range, tie_slenderness]
- name: an overloaded tie
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.5 in, A: 3.75 in^2, Ix: 5.4 in^4, Iy: 5.4 in^4, Iz: 2.4 in^4, Fy: 36 ksi, loads: service, L: 60 in, P: -89.1 kip}
  expect: {status: fail, utilization: 1.1}
  broken: []
