- name: 356x171x57 UKB
  origin: published
  source: Blue Book, S355, 356x171x57 UKB, C1 1.00, as entered in a public hand check that reads its tables
  given: {d: 358 mm, bf: 172.2 mm, tf: 13 mm, tw: 8.1 mm, kdes: 23.2 mm, A: 72.6 cm^2, Ix: 16000 cm^4,
          Iy: 1110 cm^4, Sx: 896 cm^3, Sy: 129 cm^3, Zx: 1010 cm^3, Zy: 199 cm^3, J: 33.4 cm^4,
          Cw: 330000 cm^6, Fy: 355 MPa, L: 2 m}
  expect: {moment_capacity_x: 322 kN*m}
  tolerance: 0.005
- name: 305x102x33 UKB
  origin: published
  source: Blue Book, S355, 305x102x33 UKB, C1 1.00, as entered in a public hand check that reads its tables
  given: {d: 312.7 mm, bf: 102.4 mm, tf: 10.8 mm, tw: 6.6 mm, kdes: 18.4 mm, A: 41.8 cm^2, Ix: 6500 cm^4,
          Iy: 194 cm^4, Sx: 416 cm^3, Sy: 37.9 cm^3, Zx: 481 cm^3, Zy: 60 cm^3, J: 12.2 cm^4, Cw: 44200 cm^6,
          Fy: 355 MPa, L: 1.5 m}
  expect: {moment_capacity_x: 135 kN*m}
  tolerance: 0.005

# The rest are worked by the calculation in tests/reference/. Many stand just beside a threshold.
- name: a beam-column
  given: {d: 300 mm, bf: 300 mm, tf: 19 mm, tw: 11 mm, kdes: 46 mm, Fy: 355 MPa, L: 4000 mm, P: 1500 kN,
          Mx: 150 kN*m, Mx2: -60 kN*m, My: 30 kN*m, My2: 0 kN*m, Vy: 52 kN, Vx: 7 kN}
  expect: {status: pass, utilization: 0.6582019, axial_capacity: 3865.547 kN, tension_capacity: 5292.262 kN,
           moment_capacity_y: 308.9003 kN*m, moment_capacity_x: 663.3788 kN*m, shear_capacity_x: 2336.537 kN,
           shear_capacity_y: 972.0769 kN}
- name: a column
  given: {d: 300 mm, bf: 300 mm, tf: 19 mm, tw: 11 mm, kdes: 46 mm, Fy: 355 MPa, L: 4000 mm, P: 2500 kN}
  expect: {status: pass, utilization: 0.646739, axial_capacity: 3865.547 kN, tension_capacity: 5292.262 kN,
           moment_capacity_y: 308.9003 kN*m, moment_capacity_x: 616.8369 kN*m, shear_capacity_x: 2336.537 kN,
           shear_capacity_y: 972.0769 kN}
- name: a beam
  given: {d: 300 mm, bf: 300 mm, tf: 19 mm, tw: 11 mm, kdes: 46 mm, Fy: 355 MPa, L: 4000 mm, Mx: 350 kN*m,
          Mx2: 350 kN*m, Vy: 300 kN}
  expect: {status: pass, utilization: 0.567411, axial_capacity: 3865.547 kN, tension_capacity: 5292.262 kN,
           moment_capacity_y: 308.9003 kN*m, moment_capacity_x: 616.8369 kN*m, shear_capacity_x: 2336.537 kN,
           shear_capacity_y: 972.0769 kN}
- name: imperfection factor for lateral-torsional buckling
  given: {d: 600 mm, bf: 299.1 mm, tf: 25 mm, tw: 18 mm, kdes: 35 mm, Fy: 420 MPa, L: 800 mm, Ly: 400 mm,
          analysis: second-order}
  expect: {status: computed}
- name: imperfection factor for lateral-torsional buckling, case 2
  given: {d: 300 mm, bf: 149.6 mm, tf: 6 mm, tw: 3.5 mm, kdes: 21 mm, Fy: 355 MPa, L: 7600 mm, Ly: 1900 mm,
          analysis: second-order, P: -997 kN, My: 1.03 kN*m, My2: -0.721 kN*m}
  expect: {status: fail, utilization: 1.001968, chi_LT: 0.8678609}
- name: imperfection factor for lateral-torsional buckling, case 3
  given: {d: 500 mm, bf: 160 mm, tf: 7.3 mm, tw: 8.8 mm, kdes: 15.3 mm, Fy: 355 MPa, L: 5300 mm, Cb: 1.13,
          P: 146 kN, Mx: 72.1 kN*m}
  expect: {status: fail, utilization: 1.137886}
- name: partial factor for fracture
  given: {d: 600 mm, bf: 540 mm, tf: 29 mm, tw: 6.9 mm, kdes: 44 mm, Fy: 235 MPa, L: 2700 mm, Ky: 0.85,
          P: -5670 kN, Fu: 290 MPa, Ae_net: 26000 mm^2, My: 236 kN*m, My2: -70.8 kN*m}
  expect: {status: pass, utilization: 0.9190981}
