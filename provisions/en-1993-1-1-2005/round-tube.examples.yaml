- name: 244.5x10
  origin: published
  source: Designers' Guide to EN 1993-1-1, Example 6.7 (244.5x10), at second hand
  given: {D: 244.5 mm, t: 10 mm, process: hot-finished, Fy: 355 MPa, L: 4 m, P: 1630 kN}
  expect: {section_class: 1, axial_capacity: 2297 kN}
  tolerance: 0.005
- name: 114.3x8
  origin: published
  source: STAAD.Pro verification, EC3 pipe section with concentrated load (114.3x8), at second hand
  given: {D: 114.3 mm, t: 8 mm, process: hot-finished, Fy: 275 MPa, L: 6 m, Mx: 20 kN*m, Vy: 10 kN}
  expect: {axial_capacity: 191.7 kN, moment_capacity_x: 24.92 kN*m, shear_capacity_y: 269.9 kN,
           utilization: 0.803}
  tolerance: 0.005

# The rest are worked by the calculation in tests/reference/. Many stand just beside a threshold.
- name: a beam-column
  given: {D: 219.1 mm, t: 10 mm, Fy: 355 MPa, L: 4000 mm, P: 450 kN, Mx: 45 kN*m, Mx2: -18 kN*m, My: 9 kN*m,
          My2: 0 kN*m, Vy: 15.6 kN, Vx: 2.1 kN}
  expect: {status: pass, utilization: 0.4364364, section_class: 1, axial_capacity: 1679.425 kN,
           tension_capacity: 2332.02 kN, moment_capacity_y: 155.3343 kN*m, chi_LT: 1,
           moment_capacity_x: 155.3343 kN*m, shear_capacity_x: 857.14 kN, shear_capacity_y: 857.14 kN,
           MN_x: 145.8592 kN*m, MN_y: 145.8592 kN*m, eq_6_41: 0.09898985, eq_6_62: 0.3943145}
- name: a column
  given: {D: 219.1 mm, t: 10 mm, Fy: 355 MPa, L: 4000 mm, P: 750 kN}
  expect: {status: pass, utilization: 0.4465815, axial_capacity: 1679.425 kN, tension_capacity: 2332.02 kN,
           moment_capacity_y: 155.3343 kN*m, moment_capacity_x: 155.3343 kN*m, shear_capacity_x: 857.14 kN,
           shear_capacity_y: 857.14 kN}
- name: a beam
  given: {D: 219.1 mm, t: 10 mm, Fy: 355 MPa, L: 4000 mm, Mx: 105 kN*m, Mx2: 105 kN*m, Vy: 90 kN}
  expect: {status: pass, utilization: 0.6759614, axial_capacity: 1679.425 kN, tension_capacity: 2332.02 kN,
           moment_capacity_y: 155.3343 kN*m, moment_capacity_x: 155.3343 kN*m, shear_capacity_x: 857.14 kN,
           shear_capacity_y: 857.14 kN}
- name: on the limit of Class 3
  given: {D: 360 mm, t: 4 mm, Fy: 235 MPa, L: 3000 mm, P: 300 kN}
  expect: {status: pass, utilization: 0.2933832, section_class: 3, kyx: 0.8357388}
- name: the wall is not Class 4
  given: {D: 114.3 mm, t: 2.277 mm, process: hot-finished, Fy: 420 MPa, L: 1100 mm, sway_x: yes, Kx: 1.2,
          P: 117 kN, T: 1.54 kN*m}
  expect: {status: pass, utilization: 0.3729709}
- name: the section carries a moment, or an axial force with high shear
  given: {D: 168.3 mm, t: 6.5 mm, Fy: 300 MPa, L: 4000 mm, sway_x: yes, Kx: 2, Ky: 0.85, P: -384 kN,
          Fu: 380 MPa, Ae_net: 2400 mm^2, Vx: 162 kN, Vy: 308 kN}
  expect: {status: fail, utilization: 2.264285}
- name: loss of yield strength to the shear that bends the major axis
  given: {D: 508 mm, t: 58 mm, process: hot-finished, Fy: 420 MPa, L: 2700 mm, analysis: second-order,
          P: 7310 kN, Mx: 1400 kN*m, My: 730 kN*m, My2: -511 kN*m, T: 2020 kN*m}
  expect: {status: pass, utilization: 0.5343959, MN_x: 4604.386 kN*m}
- name: class of the section
  given: {D: 508 mm, t: 13 mm, Fy: 300 MPa, L: 3500 mm, P: 4000 kN, Mx: 626 kN*m, Mx2: 0 kN*m, My: 30.9 kN*m,
          My2: -9.27 kN*m}
  expect: {status: fail, utilization: 1.671748}
- name: the wall is not Class 4, case 2
  given: {D: 168.3 mm, t: 1.864 mm, process: hot-finished, Fy: 235 MPa, L: 690 mm, P: 102 kN, Mx: 8.23 kN*m,
          My: 3.26 kN*m, T: 1.55 kN*m}
  expect: {status: out-of-scope}
  broken: [wall_range]
- name: class of the section, case 2
  given: {D: 219.1 mm, t: 4.7 mm, process: hot-finished, Fy: 355 MPa, L: 810 mm, P: 137 kN, My: 6.45 kN*m,
          My2: -1.94 kN*m}
  expect: {status: pass, utilization: 0.2312757}
- name: class of the section, case 3
  given: {D: 508 mm, t: 11 mm, Fy: 355 MPa, L: 5800 mm, Ky: 2, P: 4120 kN, Mx: 147 kN*m}
  expect: {status: fail, utilization: 1.23832, section_class: 2}
- name: class of the section, case 4
  given: {D: 219.1 mm, t: 8.552 mm, Fy: 460 MPa, L: 7700 mm, Ky: 2, analysis: second-order, Vy: 277 kN}
  expect: {status: pass, utilization: 0.2896235, section_class: 2}
- name: buckling curve about either axis
  given: {D: 114.3 mm, t: 5.2 mm, process: hot-finished, Fy: 460 MPa, L: 7000 mm, Kx: 2, P: -590 kN,
          Mx: 13.8 kN*m, Mx2: -13.8 kN*m, My: 10.4 kN*m}
  expect: {status: fail, utilization: 2.004132, Nb_x: 27.44694 kN}
- name: section under combined forces, as a linear sum
  given: {D: 219.1 mm, t: 5.7 mm, Fy: 350 MPa, L: 1200 mm, P: 846 kN, Mx: 65.5 kN*m, Vy: 441 kN}
  expect: {status: fail, utilization: 3.664501}
- name: a shear that takes the whole section, with a moment
  given: {D: 210 mm, t: 10 mm, Fy: 300 MPa, L: 100 mm, Vy: 692.8203230275509 kN, Mx: 20 kN*m}
  expect: {status: fail, governing: shear_leaves_strength}
- name: the same shear alone
  given: {D: 210 mm, t: 10 mm, Fy: 300 MPa, L: 100 mm, Vy: 692.8203230275509 kN}
  expect: {status: pass}
