# The rest are worked by the calculation in tests/reference/. Many stand just beside a threshold.
- name: a beam-column
  given: {d: 250 mm, b: 150 mm, t: 10 mm, corner_radius: 25 mm, Fy: 355 MPa, L: 4000 mm, P: 450 kN,
          Mx: 45 kN*m, Mx2: -18 kN*m, My: 9 kN*m, My2: 0 kN*m, Vy: 15.6 kN, Vx: 2.1 kN}
  expect: {status: pass, utilization: 0.3887204, axial_capacity: 1594.782 kN, tension_capacity: 2576.106 kN,
           moment_capacity_y: 145.2536 kN*m, moment_capacity_x: 206.6089 kN*m, shear_capacity_x: 557.7433 kN,
           shear_capacity_y: 929.5722 kN}
- name: a column
  given: {d: 250 mm, b: 150 mm, t: 10 mm, corner_radius: 25 mm, Fy: 355 MPa, L: 4000 mm, P: 750 kN}
  expect: {status: pass, utilization: 0.4702836, axial_capacity: 1594.782 kN, tension_capacity: 2576.106 kN,
           moment_capacity_y: 145.2536 kN*m, moment_capacity_x: 206.6089 kN*m, shear_capacity_x: 557.7433 kN,
           shear_capacity_y: 929.5722 kN}
- name: a beam
  given: {d: 250 mm, b: 150 mm, t: 10 mm, corner_radius: 25 mm, Fy: 355 MPa, L: 4000 mm, Mx: 105 kN*m,
          Mx2: 105 kN*m, Vy: 90 kN}
  expect: {status: pass, utilization: 0.5082064, axial_capacity: 1594.782 kN, tension_capacity: 2576.106 kN,
           moment_capacity_y: 145.2536 kN*m, moment_capacity_x: 206.6089 kN*m, shear_capacity_x: 557.7433 kN,
           shear_capacity_y: 929.5722 kN}
- name: walls just able to buckle in shear
  given: {d: 372 mm, b: 150 mm, t: 5 mm, Fy: 235 MPa, L: 1000 mm, Vy: 50 kN, Mx: 30 kN*m}
  expect: {status: pass, utilization: 0.2160259}
- name: cold-formed, 200 by 100
  given: {d: 200 mm, b: 100 mm, t: 6 mm, Fy: 355 MPa, L: 15000 mm, Mx: 30 kN*m}
  expect: {status: pass, utilization: 0.434124}
- name: cold-formed, 201 by 100
  given: {d: 201 mm, b: 100 mm, t: 6 mm, Fy: 355 MPa, L: 15000 mm, Mx: 30 kN*m}
  expect: {status: pass, utilization: 0.4509964}
- name: cold-formed, 310 by 100
  given: {d: 310 mm, b: 100 mm, t: 6 mm, Fy: 355 MPa, L: 15000 mm, Mx: 30 kN*m}
  expect: {status: pass, utilization: 0.2368583}
- name: cold-formed, 312 by 100
  given: {d: 312 mm, b: 100 mm, t: 6 mm, Fy: 355 MPa, L: 15000 mm, Mx: 30 kN*m}
  expect: {status: pass, utilization: 0.2763201}
