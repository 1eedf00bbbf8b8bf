- name: utilization
  origin: published
  source: "AISC Manual, ASD, 9th edition, page 2-80, by way of STAAD (V. AISC ASD - MC Beam Load Capacity)"
  given: {d: 18 in, bf: 4.2 in, tf: 0.625 in, tw: 0.7 in, kdes: 1.44 in, A: 17.1 in^2, Ix: 675 in^4, Iy: 17.6 in^4, Sx: 75 in^3, Sy: 5.28 in^3, Zx: 95.4 in^3, Zy: 10.7 in^3, J: 2.81 in^4, Cw: 1070 in^6, ro: 6.56 in, H: 0.944, Fy: 36 ksi, L: 25 ft, Lb: 0 ft, Mx: 134.4 kip-ft, loads: service}
  expect: {utilization: 0.995}
  tolerance: 0.01
- name: Fbx, utilization
  origin: published
  source: "STAAD.Pro verification, V. ASME NF 3000 2001 Channel (NF; the same rule)"
  given: {d: 15 in, bf: 3.72 in, tf: 0.65 in, tw: 0.716 in, kdes: 1.44 in, A: 14.7 in^2, Ix: 404 in^4, Iy: 11 in^4, Sx: 53.8 in^3, Sy: 3.77 in^3, Zx: 68.5 in^3, Zy: 8.14 in^3, J: 2.65 in^4, Cw: 492 in^6, ro: 5.49 in, H: 0.937, Fy: 36 ksi, L: 80 in, Mx: 830 kip*in, Vy: 51.375 kip, loads: service}
  expect: {Fbx: 21.6 ksi, utilization: 0.713}
  tolerance: 0.01
- name: combined loads 1
  origin: computed
  given: {d: 18 in, bf: 4.2 in, tf: 0.191 in, tw: 0.2139 in, kdes: 0.4401 in, A: 5.226 in^2, Ix: 206.3 in^4, Iy: 5.379 in^4, Sx: 22.92 in^3, Sy: 1.614 in^3, Zx: 29.15 in^3, Zy: 3.27 in^3, J: 0.0802 in^4, Cw: 327 in^6, ro: 6.56 in, H: 0.944, Fy: 33 ksi, L: 59.99 in, loads: service, Lx: 39.47 in, Cb: 1.017, analysis: second-order, P: 17.47 kip, Mx: -61.83 kip*in, Mx2: 69.21 kip*in, Vx: -4.812 kip}
  expect: {status: pass, utilization: 0.6399609, axial_capacity: 58.05129 kip, moment_capacity_y: 28.84682 kip*in, moment_capacity_x: 204.3277 kip*in, shear_capacity_x: 14.11872 kip, shear_capacity_y: 39.93052 kip}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {d: 6 in, bf: 3.5 in, tf: 0.119 in, tw: 0.1051 in, kdes: 0.2704 in, A: 1.387 in^2, Ix: 7.818 in^4, Iy: 1.517 in^4, Sx: 2.608 in^3, Sy: 0.6211 in^3, Zx: 3.062 in^3, Zy: 1.19 in^3, J: 0.006579 in^4, Cw: 9.27 in^6, ro: 3.41 in, H: 0.579, Fy: 50 ksi, L: 83.22 in, loads: service, Lz: 83.22 in, Lb: 0 in, analysis: second-order, Fu: 78.42 ksi, Ae_net: 0.9091 in^2, P: -4.061 kip, My: 1.707 kip*in, My2: -2.08 kip*in, Vy: -3.048 kip}
  expect: {status: pass, utilization: 0.298212, tension_capacity: 35.64581 kip, moment_capacity_y: 11.28683 kip*in, moment_capacity_x: 47.39341 kip*in, shear_capacity_x: 11.10667 kip, shear_capacity_y: 11.86634 kip}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {d: 12 in, bf: 1.5 in, tf: 0.309 in, tw: 0.19 in, kdes: 0.75 in, A: 3.1 in^2, Ix: 55.3 in^4, Iy: 0.378 in^4, Sx: 9.22 in^3, Sy: 0.307 in^3, Zx: 11.6 in^3, Zy: 0.635 in^3, J: 0.0596 in^4, Cw: 11.7 in^6, ro: 4.27 in, H: 0.983, Fy: 100 ksi, L: 106.9 in, loads: service, Ly: 106.9 in, Lz: 106.9 in, analysis: second-order, Mx: -11.73 kip*in, Mx2: 8.957 kip*in}
  expect: {status: pass, utilization: 0.1275755, axial_capacity: 4.939552 kip, moment_capacity_y: 18.42 kip*in, moment_capacity_x: 91.94557 kip*in, shear_capacity_x: 24.72 kip, shear_capacity_y: 50.10697 kip}
  tolerance: 0.00001
