- name: beam, 16 ft, LRFD
  origin: published
  source: "AISC Design Examples v14, F.9, by way of STAAD (V. AISC 360-10 Pipe F.9)"
  given: {D: 8.625 in, t: 0.5 in, Fy: 35 ksi, L: 16 ft, loads: factored}
  expect: {moment_capacity_x: 81.4 kip-ft}
  tolerance: 0.01
- name: 24 in tube, 36 ksi, compression, bending about x, shear
  origin: computed
  given: {D: 24 in, t: 0.06967 in, wall: actual, Fy: 36 ksi, L: 42.2 in, loads: factored, P: 25.75 kip, Mx: -330 kip*in, Mx2: -370 kip*in, Vy: -26 kip}
  expect: {status: pass, utilization: 0.6220366, Q: 0.7555282, Tn: 1132.661 kip*in, axial_capacity: 128.0885 kip, moment_capacity_x: 781.2018 kip*in, moment_capacity_y: 781.2018 kip*in, shear_capacity_x: 50.91088 kip, shear_capacity_y: 50.91088 kip}
- name: 16 in tube, 36 ksi, tension, bending about x and y
  origin: computed
  given: {D: 16 in, t: 0.9553 in, wall: actual, Fy: 36 ksi, L: 6.87 in, loads: service, Lx: 3.1 in, Fu: 45 ksi, Ae_net: 32 in^2, P: -185 kip, Mx: -1100 kip*in, My: -1700 kip*in, My2: 1300 kip*in}
  expect: {status: pass, utilization: 0.6425677, Q: 1, Tn: 6926.144 kip*in, axial_capacity: 973.2429 kip, tension_capacity: 720 kip, moment_capacity_x: 4667.412 kip*in, moment_capacity_y: 4667.412 kip*in, shear_capacity_x: 291.9984 kip, shear_capacity_y: 291.9984 kip}
- name: 16 in tube, 50 ksi, bending about x and y, shear, torsion, second-order forces
  origin: computed
  given: {D: 16 in, t: 0.1166 in, wall: actual, Fy: 50 ksi, L: 4.38 in, loads: factored, analysis: second-order, Mx: 360 kip*in, Mx2: 440 kip*in, My: 260 kip*in, My2: 130 kip*in, Vy: 52 kip, T: 530 kip*in}
  expect: {status: fail, utilization: 1.642784, Q: 0.8272832, Tn: 1376.175 kip*in, axial_capacity: 216.5921 kip, moment_capacity_x: 1123.745 kip*in, moment_capacity_y: 1123.745 kip*in, shear_capacity_x: 78.54629 kip, shear_capacity_y: 78.54629 kip}
- name: 10 in tube, 36 ksi, compression, bending about x and y
  origin: computed
  given: {D: 10 in, t: 0.1207 in, Fy: 36 ksi, L: 2.31 in, loads: factored, P: 33.89 kip, Mx: -34 kip*in, My: 98 kip*in, My2: 4.7 kip*in}
  expect: {status: pass, utilization: 0.5805756, Q: 1, Tn: 368.224 kip*in, axial_capacity: 112.9725 kip, moment_capacity_x: 328.6099 kip*in, moment_capacity_y: 328.6099 kip*in, shear_capacity_x: 33.89251 kip, shear_capacity_y: 33.89251 kip}
- name: the constants of G6, at 281 in
  origin: computed
  given: {L: 281 in, Fy: 50 ksi, loads: service, D: 30 in, t: 0.1888 in}
  expect: {shear_capacity_x: 120.89 kip}
