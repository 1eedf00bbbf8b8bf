- name: column, 10 ft, ASD
  origin: published
  source: "STAAD.Pro verification, V. AISC N690 1994 Pipe Section With SLC (N690; the same rule)"
  given: {D: 5.56 in, t: 0.24 in, Fy: 36 ksi, L: 10 ft, loads: service}
  expect: {Fa: 17.08 ksi, Fbx: 23.76 ksi}
  tolerance: 0.01
- name: utilization, 10 ft, ASD
  origin: published
  source: "STAAD.Pro verification, V. AISC N690 1994 Pipe Section With SLC (N690; the same rule)"
  given: {D: 5.56 in, t: 0.24 in, Fy: 36 ksi, L: 10 ft, P: -10 kip, loads: service}
  expect: {utilization: 0.115}
  tolerance: 0.01
- name: utilization, 10 ft, ASD (2)
  origin: published
  source: "STAAD.Pro verification, V. AISC N690 1994 Pipe Section With SLC (N690; the same rule)"
  given: {D: 5.56 in, t: 0.24 in, Fy: 36 ksi, L: 10 ft, P: 10 kip, loads: service}
  expect: {utilization: 0.146}
  tolerance: 0.01
- name: 10 in tube, 36 ksi, compression, bending about x
  origin: computed
  given: {D: 10 in, t: 0.2777 in, Fy: 36 ksi, L: 4.8 in, loads: service, P: 36.73 kip, Mx: -200 kip*in, Mx2: -61 kip*in}
  expect: {status: pass, utilization: 0.620101, Q: 1, Fa: 21.54502 ksi, axial_capacity: 182.7434 kip, moment_capacity_x: 476.6213 kip*in, moment_capacity_y: 476.6213 kip*in, shear_capacity_x: 61.06991 kip, shear_capacity_y: 61.06991 kip}
- name: 24 in tube, 36 ksi, tension, shear, sway
  origin: computed
  given: {D: 24 in, t: 0.08756 in, Fy: 36 ksi, L: 11.2 in, loads: service, Ky: 2, sway_y: yes, Fu: 45 ksi, Ae_net: 4.3 in^2, P: -10.7 kip, Vx: 28 kip}
  expect: {status: pass, utilization: 0.5912158, Q: 1, Fa: 16.8152 ksi, axial_capacity: 110.6067 kip, tension_capacity: 96.75 kip, shear_capacity_x: 47.36004 kip, shear_capacity_y: 47.36004 kip}
- name: 16 in tube, 36 ksi, tension, bending about x and y
  origin: computed
  given: {D: 16 in, t: 0.3131 in, Fy: 36 ksi, L: 33.9 in, loads: service, Fu: 45 ksi, Ae_net: 10 in^2, P: -161 kip, Mx: -190 kip*in, Mx2: 150 kip*in, My: 570 kip*in, My2: -410 kip*in}
  expect: {status: fail, utilization: 1.141615, Q: 1, Fa: 21.3421 ksi, axial_capacity: 329.3117 kip, tension_capacity: 225 kip, moment_capacity_x: 1410.21 kip*in, moment_capacity_y: 1410.21 kip*in, shear_capacity_x: 111.0971 kip, shear_capacity_y: 111.0971 kip}
- name: 16 in tube, 65 ksi, compression, bending about x and y, shear
  origin: computed
  given: {D: 16 in, t: 1.195 in, Fy: 65 ksi, L: 6.5 in, loads: service, P: 972.5 kip, Mx: 3700 kip*in, My: -3600 kip*in, My2: 4200 kip*in, Vy: 310 kip}
  expect: {status: fail, utilization: 1.129629, Q: 1, Fa: 38.88123 ksi, axial_capacity: 2161.057 kip, moment_capacity_x: 8219.409 kip*in, moment_capacity_y: 8219.409 kip*in, shear_capacity_x: 722.5527 kip, shear_capacity_y: 722.5527 kip}
- name: 10 in tube, 70 ksi, compression, bending about x and y
  origin: computed
  given: {D: 10 in, t: 0.2132 in, Fy: 70 ksi, L: 12.6 in, loads: service, Lx: 4.4 in, P: 163.6 kip, Mx: 300 kip*in, Mx2: -130 kip*in, My: 320 kip*in, My2: 390 kip*in}
  expect: {status: fail, utilization: 1.249048, Q: 1, Fa: 41.58944 ksi, axial_capacity: 272.622 kip, moment_capacity_x: 725.5164 kip*in, moment_capacity_y: 725.5164 kip*in, shear_capacity_x: 91.77108 kip, shear_capacity_y: 91.77108 kip}
- name: 24 in tube, 36 ksi, compression, bending about x and y, shear
  origin: computed
  given: {D: 24 in, t: 0.2631 in, Fy: 36 ksi, L: 6.11 in, loads: service, P: 33.86 kip, Mx: -1200 kip*in, Mx2: 320 kip*in, My: 960 kip*in, My2: 660 kip*in, Vy: -29 kip}
  expect: {status: pass, utilization: 0.6416098, Q: 1, Fa: 21.57162 ksi, axial_capacity: 423.231 kip, moment_capacity_x: 2736.348 kip*in, moment_capacity_y: 2736.348 kip*in, shear_capacity_x: 141.2626 kip, shear_capacity_y: 141.2626 kip}
- name: 16 in tube, 36 ksi, compression
  origin: computed
  given: {D: 16 in, t: 0.1737 in, Fy: 36 ksi, L: 1.61 in, loads: service, Ly: 1.6 in, P: 55.93 kip}
  expect: {status: pass, utilization: 0.3000038, Q: 1, Fa: 21.58684 ksi, axial_capacity: 186.431 kip, shear_capacity_x: 62.18156 kip, shear_capacity_y: 62.18156 kip}
- name: a wall on the limit
  origin: computed
  given: {D: 26 in, Fy: 50 ksi, t: 0.1 in, wall: actual, L: 100 in, loads: service}
  expect: {status: out-of-scope}
  broken: [wall_range]
- name: a wall within the limit
  origin: computed
  given: {D: 25.9 in, Fy: 50 ksi, t: 0.1 in, wall: actual, L: 100 in, loads: service}
  expect: {status: computed}
  broken: []
- name: a wall that is just compact
  origin: computed
  given: {D: 6.6 in, Fy: 50 ksi, Mx: 1 kip*ft, t: 0.1 in, wall: actual, L: 100 in, loads: service}
  expect: {status: pass}
  broken: []
- name: a thin wall bent about x
  origin: computed
  given: {D: 6.62 in, Fy: 50 ksi, Mx: 1 kip*ft, t: 0.1 in, wall: actual, L: 100 in, loads: service}
  expect: {status: out-of-scope}
  broken: [compact_in_bending]
- name: a thin wall bent about y
  origin: computed
  given: {D: 6.62 in, Fy: 50 ksi, My: 1 kip*ft, t: 0.1 in, wall: actual, L: 100 in, loads: service}
  expect: {status: out-of-scope}
  broken: [compact_in_bending]
