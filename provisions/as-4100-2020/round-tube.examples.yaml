- name: 406.4x12.7
  origin: published
  source: Austube Mills, Design Capacity Tables for hollow sections (2013; AS 4100-1998, the same rule), Table 8-2, 406.4x12.7 C350L0, at second hand
  given: {D: 406.4 mm, t: 12.7 mm, Fy: 350 MPa, L: 1 m}
  expect: {moment_capacity_x: 620 kN*m}
  tolerance: 0.005
- name: 508x6.4
  origin: published
  source: Austube Mills, Design Capacity Tables for hollow sections (2013; AS 4100-1998, the same rule), Table 8-2, 508x6.4 C350L0, at second hand
  given: {D: 508 mm, t: 6.4 mm, Fy: 350 MPa, L: 1 m}
  expect: {moment_capacity_x: 408 kN*m, kf: 0.857}
  tolerance: 0.005

# The rest are worked by the calculation in tests/reference/. Many stand just beside a threshold.
- name: a beam-column
  given: {D: 219.1 mm, t: 10 mm, Fy: 355 MPa, L: 4000 mm, P: 450 kN, Mx: 45 kN*m, Mx2: -18 kN*m, My: 9 kN*m,
          My2: 0 kN*m, Vy: 15.6 kN, Vx: 2.1 kN}
  expect: {status: pass, utilization: 0.5426674, axial_capacity: 1763.103 kN, tension_capacity: 2098.818 kN,
           moment_capacity_x: 139.8009 kN*m, moment_capacity_y: 139.8009 kN*m, shear_capacity_x: 755.5745 kN,
           shear_capacity_y: 755.5745 kN, Vvm_y: 755.5745 kN, Mr_x: 109.8267 kN*m, Mr_y: 109.8267 kN*m}
- name: a column
  given: {D: 219.1 mm, t: 10 mm, Fy: 355 MPa, L: 4000 mm, P: 750 kN}
  expect: {status: pass, utilization: 0.4253863, axial_capacity: 1763.103 kN, tension_capacity: 2098.818 kN,
           moment_capacity_x: 139.8009 kN*m, moment_capacity_y: 139.8009 kN*m, shear_capacity_x: 755.5745 kN,
           shear_capacity_y: 755.5745 kN}
- name: a beam
  given: {D: 219.1 mm, t: 10 mm, Fy: 355 MPa, L: 4000 mm, Mx: 105 kN*m, Mx2: 105 kN*m, Vy: 90 kN}
  expect: {status: pass, utilization: 0.7510682, axial_capacity: 1763.103 kN, tension_capacity: 2098.818 kN,
           moment_capacity_x: 139.8009 kN*m, moment_capacity_y: 139.8009 kN*m, shear_capacity_x: 755.5745 kN,
           shear_capacity_y: 755.5745 kN, Vvm_y: 754.283 kN}
- name: the amplifier about x is at most 1.4
  given: {D: 508 mm, t: 24 mm, process: hot-finished, Fy: 355 MPa, L: 7900 mm, sway_x: yes, Kx: 1.005,
          P: 9620 kN, Mx: 1450 kN*m, My: 288 kN*m, My2: 144 kN*m}
  expect: {status: out-of-scope}
  broken: [moment_x.moderate, sway_moment]
- name: effective outside diameter
  given: {D: 323.9 mm, t: 0.7 mm, process: hot-finished, Fy: 275 MPa, L: 3900 mm, Kx: 2, Ky: 0.85,
          Mx: 1.89 kN*m, My: 0.383 kN*m}
  expect: {status: pass, utilization: 0.6115348, Nc_x: 39.01859 kN}
- name: shear capacity beside the moment
  given: {D: 508 mm, t: 14 mm, process: hot-finished, Fy: 355 MPa, L: 8700 mm, Ly: 2180 mm, Mx: 1030 kN*m,
          Mx2: 515 kN*m, My: 490 kN*m}
  expect: {status: fail, utilization: 1.050045, Nc_x: 6318.057 kN, Vvm_y: 1499.441 kN}
- name: effective outside diameter, case 2
  given: {D: 219.1 mm, t: 2.4 mm, Fy: 420 MPa, L: 4600 mm, Ky: 1.005, Mx: 7.88 kN*m, Mx2: -2.36 kN*m,
          My: 9.31 kN*m}
  expect: {status: pass, utilization: 0.4166366, kf: 0.7282239}
- name: member in bending about both axes
  given: {D: 508 mm, t: 36 mm, Fy: 650 MPa, L: 28000 mm, P: -28400 kN, Mx: 966 kN*m, Mx2: 0 kN*m, My: 525 kN*m}
  expect: {status: fail, utilization: 2.582224}
- name: a hot-finished tube that is just short of fully effective
  given: {D: 323.9 mm, t: 5.6 mm, process: hot-finished, Fy: 355 MPa, L: 8000 mm, P: 1000 kN}
  expect: {status: pass, utilization: 0.7839109}
- name: a hot-finished tube that is just fully effective
  given: {D: 323.9 mm, t: 5.7 mm, process: hot-finished, Fy: 355 MPa, L: 8000 mm, P: 1000 kN}
  expect: {status: pass, utilization: 0.7095035}
