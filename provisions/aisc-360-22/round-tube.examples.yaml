- name: tension capacity
  origin: published
  source: "AISC Design Examples v16, D.5"
  given: {D: 6 in, t: 0.5 in, Fy: 50 ksi, L: 30 ft, P: -160 kip, loads: service}
  expect: {tension_capacity: 242 kip}
  tolerance: 0.01
- name: tension capacity
  origin: published
  source: "AISC Design Examples v16, D.5"
  given: {D: 6 in, t: 0.5 in, Fy: 50 ksi, Fu: 62 ksi, Ae_net: 7.50 in^2, L: 30 ft, P: -240 kip, loads: factored}
  expect: {tension_capacity: 349 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v16, E.11"
  given: {D: 10.75 in, t: 0.365 in, Fy: 35 ksi, L: 30 ft, Ly: 15 ft, loads: factored}
  expect: {axial_capacity: 222 kip}
  tolerance: 0.04
- name: axial capacity
  origin: published
  source: "AISC Design Examples v16, E.11"
  given: {D: 10.75 in, t: 0.365 in, Fy: 35 ksi, L: 30 ft, Ly: 15 ft, loads: service}
  expect: {axial_capacity: 148 kip}
  tolerance: 0.04
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v16, F.9B"
  given: {D: 8.625 in, t: 0.5 in, Fy: 35 ksi, L: 16 ft, loads: service}
  expect: {moment_capacity_x: 54.1 kip-ft}
  tolerance: 0.01
- name: shear capacity y
  origin: published
  source: "AISC Design Examples v16, G.5"
  given: {D: 16 in, t: 0.375 in, Fy: 50 ksi, L: 32 ft, loads: factored}
  expect: {shear_capacity_y: 232 kip}
  tolerance: 0.01
- name: Tn
  origin: published
  source: "AISC Design Examples v16, H.5B"
  given: {D: 5 in, t: 0.25 in, Fy: 50 ksi, L: 14 ft, loads: factored}
  expect: {Tn: 239 kip*in}
  tolerance: 0.01
- name: combined loads 1
  origin: computed
  given: {D: 16 in, t: 0.181 in, Fy: 65 ksi, L: 271.7 in, loads: service, Lx: 271.7 in, Fu: 74.66 ksi, Ae_net: 6.41 in^2, wall: actual, P: 46.75 kip, Mx: 779.6 kip*in, My: -511.7 kip*in, My2: 3.611 kip*in}
  expect: {status: pass, utilization: 0.7451888, axial_capacity: 240.167 kip, moment_capacity_x: 1514.224 kip*in, moment_capacity_y: 1514.224 kip*in, shear_capacity_x: 105.033 kip, shear_capacity_y: 105.033 kip, Tn: 2246.668 kip*in}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {D: 10 in, t: 0.188 in, Fy: 100 ksi, L: 102.1 in, loads: service, Ky: 0.7671, analysis: second-order, P: -9.565 kip, Mx: -25.11 kip*in, T: 427.6 kip*in}
  expect: {status: pass, utilization: 0.4567577, tension_capacity: 323.1572 kip, moment_capacity_x: 863.2036 kip*in, moment_capacity_y: 863.2036 kip*in, shear_capacity_x: 96.94716 kip, shear_capacity_y: 96.94716 kip, Tn: 1563.394 kip*in}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {D: 4.5 in, t: 0.2272 in, Fy: 50 ksi, L: 193.6 in, loads: service, analysis: second-order, wall: actual, P: 7.128 kip, Vy: -14.89 kip}
  expect: {status: pass, utilization: 0.5435621, axial_capacity: 27.98996 kip, moment_capacity_x: 124.3072 kip*in, moment_capacity_y: 124.3072 kip*in, shear_capacity_x: 27.39338 kip, shear_capacity_y: 27.39338 kip, Tn: 186.1233 kip*in}
  tolerance: 0.00001
