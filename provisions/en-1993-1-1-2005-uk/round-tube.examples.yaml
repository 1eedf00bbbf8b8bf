# The rest are worked by the calculation in tests/reference/. Many stand just beside a threshold.
- name: a beam-column
  given: {D: 219.1 mm, t: 10 mm, Fy: 355 MPa, L: 4000 mm, P: 450 kN, Mx: 45 kN*m, Mx2: -18 kN*m, My: 9 kN*m,
          My2: 0 kN*m, Vy: 15.6 kN, Vx: 2.1 kN}
  expect: {status: pass, utilization: 0.4364364, axial_capacity: 1679.425 kN, tension_capacity: 2332.02 kN,
           moment_capacity_y: 155.3343 kN*m, moment_capacity_x: 155.3343 kN*m, shear_capacity_x: 857.14 kN,
           shear_capacity_y: 857.14 kN}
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
