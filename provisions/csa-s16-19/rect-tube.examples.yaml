- name: 254x152x9.5
  origin: published
  source: CISC Handbook, column tables, HSS 254x152x9.5, G40.21 Class C (edition not stated; the same rule), as quoted in the tests of the limitstates library
  given: {d: 254 mm, b: 152.4 mm, t: 9.53 mm, wall: actual, Fy: 350 MPa, L: 12 m}
  expect: {axial_capacity: 317 kN, moment_capacity_x: 186 kN*m, moment_capacity_y: 130 kN*m}
  tolerance: 0.005
- name: 254x152x9.5, case 2
  origin: published
  source: CISC Handbook, column tables, HSS 254x152x9.5, G40.21 Class C (edition not stated; the same rule), as quoted in the tests of the limitstates library
  given: {d: 254 mm, b: 152.4 mm, t: 9.53 mm, wall: actual, Fy: 350 MPa, L: 6 m}
  expect: {axial_capacity: 992 kN}
  tolerance: 0.005
- name: 254x152x9.5, case 3
  origin: published
  source: CISC Handbook, beam load tables, HSS 254x152x9.5, ASTM A500 (edition not stated; the same rule), as quoted in the tests of the limitstates library
  given: {d: 254 mm, b: 152.4 mm, t: 9.53 mm, wall: nominal, Fy: 345 MPa, L: 6 m}
  expect: {shear_capacity_y: 773 kN}
  tolerance: 0.005

# The rest are worked by the calculation in tests/reference/. Many stand just beside a threshold.
- name: a beam-column
  given: {d: 250 mm, b: 150 mm, t: 10 mm, corner_radius: 25 mm, Fy: 355 MPa, L: 4000 mm, P: 450 kN,
          Mx: 45 kN*m, Mx2: -18 kN*m, My: 9 kN*m, My2: 0 kN*m, Vy: 15.6 kN, Vx: 2.1 kN}
  expect: {status: pass, utilization: 0.6420748, tension_capacity: 2095.68 kN, axial_capacity: 1397.916 kN,
           moment_capacity_x: 168.7589 kN*m, moment_capacity_y: 118.8969 kN*m, Mu: 7931.173 kN*m,
           shear_capacity_x: 432.7052 kN, shear_capacity_y: 812.2712 kN, eq_a: 0.5570759, class_y: 2}
  broken: [braced_ends]
- name: a column
  given: {d: 250 mm, b: 150 mm, t: 10 mm, corner_radius: 25 mm, Fy: 355 MPa, L: 4000 mm, P: 750 kN}
  expect: {status: pass, utilization: 0.5365131, tension_capacity: 2095.68 kN, axial_capacity: 1397.916 kN,
           moment_capacity_x: 168.7589 kN*m, moment_capacity_y: 118.8969 kN*m, shear_capacity_x: 432.7052 kN,
           shear_capacity_y: 812.2712 kN}
- name: a beam
  given: {d: 250 mm, b: 150 mm, t: 10 mm, corner_radius: 25 mm, Fy: 355 MPa, L: 4000 mm, Mx: 105 kN*m,
          Mx2: 105 kN*m, Vy: 90 kN}
  expect: {status: pass, utilization: 0.6221895, tension_capacity: 2095.68 kN, axial_capacity: 1397.916 kN,
           moment_capacity_x: 168.7589 kN*m, moment_capacity_y: 118.8969 kN*m, shear_capacity_x: 432.7052 kN,
           shear_capacity_y: 812.2712 kN}
- name: on the limit of the d wall
  given: {d: 495 mm, b: 200 mm, t: 5 mm, L: 3000 mm, Mx: 20 kN*m, Fy: 400 MPa, wall: actual}
  expect: {status: pass, utilization: 0.06749884, A_eff: 3585.619 mm^2, moment_capacity_y: 82.48442 kN*m,
           class_x: 4}
- name: no flat wall
  given: {d: 100 mm, b: 40 mm, t: 10 mm, L: 3000 mm, Mx: 2 kN*m, wall: actual, Fy: 350 MPa}
  expect: {status: out-of-scope}
  broken: [flat_walls]
- name: the least flat wall
  given: {d: 100 mm, b: 40.2 mm, t: 10 mm, L: 3000 mm, Mx: 2 kN*m, wall: actual, Fy: 350 MPa}
  expect: {status: pass, utilization: 0.1138102}
- name: an area that the outline lacks
  given: {d: 300 mm, b: 200 mm, t: 10 mm, L: 3000 mm, Mx: 20 kN*m, Fy: 350 MPa, A: 9880 mm^2}
  expect: {status: pass, utilization: 0.07463318}
  broken: [outline.properties_fit]
- name: wider than deep
  given: {d: 300 mm, b: 301 mm, t: 5 mm, L: 3000 mm, Mx: 20 kN*m, Fy: 350 MPa}
  expect: {status: out-of-scope}
  broken: [outline.major_axis]
- name: given properties
  given: {d: 300 mm, b: 200 mm, t: 10 mm, L: 3000 mm, Mx: 20 kN*m, Fy: 350 MPa, A: 9300 mm^2,
          Ix: 110000000 mm^4, Iy: 60000000 mm^4, Zx: 920000 mm^3, Zy: 700000 mm^3, J: 130000000 mm^4,
          P: 500 kN, My: 10 kN*m}
  expect: {status: pass, utilization: 0.3333235}
- name: the d walls are not Class 4 in bending alone
  given: {d: 300 mm, b: 300 mm, t: 3.231 mm, process: hot-finished, wall: actual, Fy: 460 MPa, L: 2000 mm,
          P: 100 kN}
  expect: {status: out-of-scope}
  broken: [web_range]
- name: the net area is within the area
  given: {d: 300 mm, b: 75 mm, t: 11 mm, wall: actual, Fy: 420 MPa, L: 440 mm, P: -2340 kN, Fu: 520 MPa,
          Ae_net: 4700 mm^2, Mx: 36.1 kN*m, Mx2: -36.1 kN*m}
  expect: {status: fail, utilization: 1.431283}
- name: the flanges
  given: {d: 400 mm, b: 130 mm, t: 14.12 mm, process: hot-finished, Fy: 235 MPa, L: 1800 mm, Mx: 225 kN*m,
          My: 6.32 kN*m, My2: -6.32 kN*m, Vy: 172 kN}
  expect: {status: pass, utilization: 0.7808004, class_y: 2}
- name: the flanges, case 2
  given: {d: 300 mm, b: 200 mm, t: 8.72 mm, wall: actual, Fy: 300 MPa, L: 6300 mm, Cb: 0.9, P: 336 kN,
          Mx: 69.7 kN*m, Mx2: 34.9 kN*m}
  expect: {status: pass, utilization: 0.5540215, moment_capacity_y: 148.0674 kN*m}
- name: the flanges, case 3
  given: {d: 150 mm, b: 120 mm, t: 3.782 mm, wall: actual, Fy: 355 MPa, L: 8200 mm, Mx: 11.4 kN*m}
  expect: {status: pass, utilization: 0.3498532, class_y: 4}
- name: corners that do not fit
  given: {d: 200 mm, b: 100 mm, t: 8 mm, corner_radius: 50.2 mm, Fy: 355 MPa, L: 3000 mm, P: 100 kN}
  expect: {status: invalid}
- name: a net area over the area
  given: {d: 200 mm, b: 100 mm, t: 8 mm, Fy: 355 MPa, Fu: 490 MPa, Ae_net: 5000 mm^2, L: 3000 mm, P: -100 kN}
  expect: {status: invalid}
- name: a moment of inertia far too small for the walls
  given: {d: 300 mm, b: 200 mm, t: 5 mm, Iy: 1e6 mm^4, Fy: 355 MPa, L: 3000 mm, My: 1 kN*m}
  expect: {status: out-of-scope}
  broken: [effective_section]
- name: a very long tube that is nearly square
  given: {d: 61 mm, b: 60 mm, t: 4 mm, Fy: 350 MPa, L: 30000 mm, Mx: 2 kN*m}
  expect: {status: pass, utilization: 0.4357524, moment_capacity_x: 4.589762 kN*m}
