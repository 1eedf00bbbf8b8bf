- name: tension capacity
  origin: published
  source: "AISC Design Examples v16, D.2"
  given: {b: 4 in, d: 4 in, t: 0.5 in, x: 1.18 in, y: 1.18 in, A: 3.75 in^2, Ix: 5.52 in^4, Iy: 5.52 in^4, Iz: 2.25 in^4, J: 0.322 in^4, Cw: 0.366 in^6, Fy: 50 ksi, L: 10 ft, P: -120 kip, loads: factored}
  expect: {tension_capacity: 169 kip}
  tolerance: 0.01
- name: tension capacity
  origin: published
  source: "AISC Design Examples v16, D.2"
  given: {b: 4 in, d: 4 in, t: 0.5 in, x: 1.18 in, y: 1.18 in, A: 3.75 in^2, Ix: 5.52 in^4, Iy: 5.52 in^4, Iz: 2.25 in^4, J: 0.322 in^4, Cw: 0.366 in^6, Fy: 50 ksi, Fu: 65 ksi, Ae_net: 2.88 in^2, L: 10 ft, P: -120 kip, loads: factored}
  expect: {tension_capacity: 140 kip}
  tolerance: 0.01
- name: tension capacity
  origin: published
  source: "AISC Design Examples v16, D.2"
  given: {b: 4 in, d: 4 in, t: 0.5 in, x: 1.18 in, y: 1.18 in, A: 3.75 in^2, Ix: 5.52 in^4, Iy: 5.52 in^4, Iz: 2.25 in^4, J: 0.322 in^4, Cw: 0.366 in^6, Fy: 50 ksi, Fu: 65 ksi, Ae_net: 2.88 in^2, L: 10 ft, P: -80 kip, loads: service}
  expect: {tension_capacity: 93.5 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v16, E.14A"
  given: {b: 5 in, d: 3 in, t: 0.5 in, x: 0.746 in, y: 1.74 in, A: 3.75 in^2, Ix: 9.43 in^4, Iy: 2.55 in^4, Iz: 1.55 in^4, J: 0.322 in^4, Cw: 0.444 in^6, beta_w: 2.99 in, Fy: 50 ksi, L: 5 ft, strut: planar-truss, loads: service}
  expect: {axial_capacity: 34.8 kip}
  tolerance: 0.015
- name: axial capacity
  origin: published
  source: "AISC Design Examples v16, E.14A (Manual Table 4-11)"
  given: {b: 5 in, d: 3 in, t: 0.5 in, x: 0.746 in, y: 1.74 in, A: 3.75 in^2, Ix: 9.43 in^4, Iy: 2.55 in^4, Iz: 1.55 in^4, J: 0.322 in^4, Cw: 0.444 in^6, beta_w: 2.99 in, Fy: 50 ksi, L: 7 ft, loads: factored}
  expect: {axial_capacity: 49.5 kip}
  tolerance: 0.01
- name: axial capacity, moment capacity w, moment capacity z, utilization
  origin: published
  source: "AISC Design Examples v16, E.14B"
  given: {b: 8 in, d: 4 in, t: 0.5 in, x: 0.854 in, y: 2.84 in, A: 5.8 in^2, Ix: 38.6 in^4, Iy: 6.75 in^4, Iz: 4.32 in^4, J: 0.501 in^4, Cw: 1.8 in^6, beta_w: 5.48 in, Fy: 50 ksi, L: 5 ft, P: 85.9 kip, Mx: 99.64 kip*in, My: -105.57 kip*in, loads: factored}
  expect: {axial_capacity: 168 kip, moment_capacity_w: 375 kip*in, moment_capacity_z: 123 kip*in, utilization: 1.0}
  tolerance: 0.01
- name: axial capacity, moment capacity w, moment capacity z, utilization
  origin: published
  source: "AISC Design Examples v16, E.14B"
  given: {b: 8 in, d: 4 in, t: 0.5 in, x: 0.854 in, y: 2.84 in, A: 5.8 in^2, Ix: 38.6 in^4, Iy: 6.75 in^4, Iz: 4.32 in^4, J: 0.501 in^4, Cw: 1.8 in^6, beta_w: 5.48 in, Fy: 50 ksi, L: 5 ft, P: 56.4 kip, Mx: 65.42 kip*in, My: -69.32 kip*in, loads: service}
  expect: {axial_capacity: 112 kip, moment_capacity_w: 250 kip*in, moment_capacity_z: 82.0 kip*in, utilization: 1.0}
  tolerance: 0.01
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v16, F.11A"
  given: {b: 4 in, d: 4 in, t: 0.25 in, x: 1.08 in, y: 1.08 in, A: 1.93 in^2, Ix: 3 in^4, Iy: 3 in^4, Iz: 1.19 in^4, J: 0.0438 in^4, Cw: 0.0505 in^6, Fy: 50 ksi, L: 6 ft, Cb: 1.14, axes: geometric, Mx: 0.9 kip-ft, loads: service}
  expect: {moment_capacity_x: 2.46 kip-ft}
  tolerance: 0.01
- name: moment capacity w, moment capacity z
  origin: published
  source: "AISC Design Examples v16, F.11C"
  given: {b: 4 in, d: 4 in, t: 0.25 in, x: 1.08 in, y: 1.08 in, A: 1.93 in^2, Ix: 3 in^4, Iy: 3 in^4, Iz: 1.19 in^4, J: 0.0438 in^4, Cw: 0.0505 in^6, Fy: 50 ksi, L: 6 ft, Cb: 1.14, Mx: 0.945 kip-ft, My: 0.540 kip-ft, loads: factored}
  expect: {moment_capacity_w: 7.49 kip-ft, moment_capacity_z: 4.13 kip-ft}
  tolerance: 0.01
- name: shear capacity y
  origin: published
  source: "AISC Design Examples v16, G.3"
  given: {b: 5 in, d: 3 in, t: 0.25 in, x: 0.648 in, y: 1.64 in, A: 1.94 in^2, Ix: 5.09 in^4, Iy: 1.41 in^4, Iz: 0.825 in^4, J: 0.0438 in^4, Cw: 0.0606 in^6, beta_w: 2.99 in, Fy: 50 ksi, L: 10 ft, loads: factored}
  expect: {shear_capacity_y: 33.8 kip}
  tolerance: 0.01
- name: shear capacity y
  origin: published
  source: "AISC Design Examples v16, G.3"
  given: {b: 5 in, d: 3 in, t: 0.25 in, x: 0.648 in, y: 1.64 in, A: 1.94 in^2, Ix: 5.09 in^4, Iy: 1.41 in^4, Iz: 0.825 in^4, J: 0.0438 in^4, Cw: 0.0606 in^6, beta_w: 2.99 in, Fy: 50 ksi, L: 10 ft, loads: service}
  expect: {shear_capacity_y: 22.5 kip}
  tolerance: 0.01
- name: combined loads 1
  origin: computed
  given: {b: 5 in, d: 3 in, t: 0.08498 in, x: 0.648 in, y: 1.64 in, A: 0.6594 in^2, Ix: 1.73 in^4, Iy: 0.4793 in^4, Iz: 0.2804 in^4, J: 0.00172 in^4, Cw: 0.00238 in^6, beta_w: 2.99 in, Fy: 42 ksi, L: 73.17 in, loads: service, Kx: 0.6825, Fu: 65.93 ksi, Ae_net: 0.463 in^2, P: 0.8988 kip, My: -0.4657 kip*in, My2: 0.5287 kip*in}
  expect: {status: pass, utilization: 0.9789217, axial_capacity: 1.519411 kip, moment_capacity_w: 2.043902 kip*in, moment_capacity_z: 1.666343 kip*in, moment_capacity_x: 1.49869 kip*in, moment_capacity_y: 1.653196 kip*in, shear_capacity_x: 3.450446 kip, shear_capacity_y: 2.317241 kip}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.1105 in, x: 1.08 in, y: 1.08 in, A: 0.8531 in^2, Ix: 1.326 in^4, Iy: 1.326 in^4, Iz: 0.526 in^4, J: 0.003782 in^4, Cw: 0.004361 in^6, Fy: 50 ksi, L: 80 in, loads: service, Fu: 59 ksi, Ae_net: 0.5537 in^2, strut: space-truss, connected_leg: long, P: 0.7998 kip, Vx: -5.638 kip}
  expect: {status: pass, utilization: 0.8853342, axial_capacity: 4.139286 kip, moment_capacity_w: 7.171388 kip*in, moment_capacity_z: 3.692995 kip*in, moment_capacity_x: 3.447401 kip*in, moment_capacity_y: 3.447401 kip*in, shear_capacity_x: 6.368216 kip, shear_capacity_y: 6.368216 kip}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {b: 6 in, d: 6 in, t: 0.1923 in, x: 1.62 in, y: 1.62 in, A: 2.246 in^2, Ix: 7.897 in^4, Iy: 7.897 in^4, Iz: 3.184 in^4, J: 0.02939 in^4, Cw: 0.07752 in^6, Fy: 50 ksi, L: 312.2 in, loads: service, Lb: 312.2 in, P: -9.463 kip, Mx: 5.53 kip*in, Vx: -3.496 kip, My: 2.063 kip*in, Vy: -10.16 kip}
  expect: {status: pass, utilization: 0.5270272, tension_capacity: 67.24551 kip, moment_capacity_w: 27.65818 kip*in, moment_capacity_z: 19.96655 kip*in, moment_capacity_x: 16.39869 kip*in, moment_capacity_y: 16.39869 kip*in, shear_capacity_x: 19.27794 kip, shear_capacity_y: 19.27794 kip}
  tolerance: 0.00001
