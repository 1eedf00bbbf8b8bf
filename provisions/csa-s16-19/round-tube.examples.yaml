# The rest are worked by the calculation in tests/reference/. Many stand just beside a threshold.
- name: a beam-column
  given: {D: 219.1 mm, t: 10 mm, Fy: 355 MPa, L: 4000 mm, P: 450 kN, Mx: 45 kN*m, Mx2: -18 kN*m, My: 9 kN*m,
          My2: 0 kN*m, Vy: 15.6 kN, Vx: 2.1 kN}
  expect: {status: pass, utilization: 0.5984206, tension_capacity: 1897.97 kN, axial_capacity: 1463.336 kN,
           moment_capacity_x: 127.008 kN*m, moment_capacity_y: 127.008 kN*m, shear_capacity_x: 626.33 kN,
           shear_capacity_y: 626.33 kN, eq_b: 0.4892978}
- name: a column
  given: {D: 219.1 mm, t: 10 mm, Fy: 355 MPa, L: 4000 mm, P: 750 kN}
  expect: {status: pass, utilization: 0.5125275, tension_capacity: 1897.97 kN, axial_capacity: 1463.336 kN,
           moment_capacity_x: 127.008 kN*m, moment_capacity_y: 127.008 kN*m, shear_capacity_x: 626.33 kN,
           shear_capacity_y: 626.33 kN}
- name: a beam
  given: {D: 219.1 mm, t: 10 mm, Fy: 355 MPa, L: 4000 mm, Mx: 105 kN*m, Mx2: 105 kN*m, Vy: 90 kN}
  expect: {status: pass, utilization: 0.8267197, tension_capacity: 1897.97 kN, axial_capacity: 1463.336 kN,
           moment_capacity_x: 127.008 kN*m, moment_capacity_y: 127.008 kN*m, shear_capacity_x: 626.33 kN,
           shear_capacity_y: 626.33 kN}
- name: on the limit of Class 3
  given: {D: 330 mm, t: 2 mm, wall: actual, Fy: 400 MPa, L: 3000 mm, Mx: 20 kN*m}
  expect: {status: pass, utilization: 0.3307378}
- name: the wall does not buckle in compression
  given: {D: 508 mm, t: 7.817 mm, process: hot-finished, wall: actual, Fy: 355 MPa, L: 12000 mm, P: 3320 kN,
          Mx: 508 kN*m, My: 273 kN*m}
  expect: {status: out-of-scope}
  broken: [wall_in_compression]
- name: the wall is Class 1 or 2 under shear
  given: {D: 219.1 mm, t: 3.7 mm, process: hot-finished, Fy: 275 MPa, L: 870 mm, P: -119 kN, Mx: 7.48 kN*m,
          Vx: 67.4 kN, My: 29.8 kN*m, My2: -8.94 kN*m}
  expect: {status: out-of-scope}
  broken: [wall_in_shear]
- name: the wall is not Class 4 in bending
  given: {D: 114.3 mm, t: 0.21 mm, Fy: 355 MPa, L: 3100 mm, analysis: second-order, P: 100 kN}
  expect: {status: out-of-scope}
  broken: [wall_in_compression, wall_range]
- name: tension and bending
  given: {D: 114.3 mm, t: 1.5 mm, Fy: 355 MPa, L: 2000 mm, P: -77.6 kN, My: 3.51 kN*m}
  expect: {status: fail, utilization: 1.328762}
- name: bending
  given: {D: 508 mm, t: 22 mm, process: hot-finished, Fy: 235 MPa, L: 26000 mm, sway_y: yes, Ky: 1.005,
          Mx: 276 kN*m, Mx2: -193 kN*m, My: 150 kN*m}
  expect: {status: pass, utilization: 0.314555, axial_capacity: 2254.231 kN}
- name: tension and bending, case 2
  given: {D: 508 mm, t: 4.4 mm, Fy: 420 MPa, L: 6200 mm, P: -704 kN, Fu: 520 MPa, Ae_net: 4700 mm^2,
          Mx: 245 kN*m}
  expect: {status: fail, utilization: 1.210738}
- name: wall in bending
  given: {D: 323.9 mm, t: 9.66 mm, Fy: 350 MPa, L: 3600 mm, P: 3460 kN, Mx: 75.2 kN*m, My: 204 kN*m,
          My2: -61.2 kN*m, Vy: 685 kN}
  expect: {status: fail, utilization: 2.39962, class_x: 2}
