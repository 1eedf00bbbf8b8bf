- name: moment capacity x
  origin: published
  source: "AISC Design Examples v15, F.10, by way of STAAD (V. AISC 360-16 WT Shape F.10)"
  given: {d: 4.94 in, bf: 3.96 in, tf: 0.21 in, tw: 0.19 in, y: 1.36 in, A: 1.77 in^2, Ix: 4.35 in^4, Iy: 1.09 in^4, Sx: 1.22 in^3, Sy: 0.551 in^3, Zx: 2.2 in^3, Zy: 0.869 in^3, J: 0.0272 in^4, ro: 2.16 in, H: 0.661, Fy: 50 ksi, L: 6 ft, Lb: 0 ft, loads: factored}
  expect: {moment_capacity_x: 7.32 kip-ft}
  tolerance: 0.01
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v15, F.10, by way of STAAD (V. AISC 360-16 WT Shape F.10)"
  given: {d: 4.94 in, bf: 3.96 in, tf: 0.21 in, tw: 0.19 in, y: 1.36 in, A: 1.77 in^2, Ix: 4.35 in^4, Iy: 1.09 in^4, Sx: 1.22 in^3, Sy: 0.551 in^3, Zx: 2.2 in^3, Zy: 0.869 in^3, J: 0.0272 in^4, ro: 2.16 in, H: 0.661, Fy: 50 ksi, L: 6 ft, Lb: 0 ft, loads: service}
  expect: {moment_capacity_x: 4.87 kip-ft}
  tolerance: 0.01
- name: combined loads 1
  origin: computed
  given: {d: 7.01 in, bf: 14.5 in, tf: 0.2739 in, tw: 0.1697 in, y: 1.09 in, A: 5.092 in^2, Ix: 14.08 in^4, Iy: 69.83 in^4, Sx: 2.376 in^3, Sy: 9.644 in^3, Zx: 4.436 in^3, Zy: 14.58 in^3, J: 0.1165 in^4, ro: 4.12 in, H: 0.968, Fy: 36 ksi, L: 354.3 in, loads: service, Lb: 295.5 in, Fu: 49.98 ksi, Ae_net: 3.099 in^2, P: 0.9167 kip, Mx: -5.903 kip*in, My: -20.32 kip*in, My2: 6.804 kip*in}
  expect: {status: pass, utilization: 0.3775566, axial_capacity: 16.85937 kip, moment_capacity_x: 34.85252 kip*in, moment_capacity_y: 117.5309 kip*in, shear_capacity_x: 51.36855 kip, shear_capacity_y: 12.7389 kip}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {d: 6.92 in, bf: 6.73 in, tf: 0.3224 in, tw: 0.2261 in, y: 1.58 in, A: 3.701 in^2, Ix: 15.91 in^4, Iy: 8.197 in^4, Sx: 2.972 in^3, Sy: 2.436 in^3, Zx: 5.233 in^3, Zy: 3.759 in^3, J: 0.1115 in^4, ro: 2.9 in, H: 0.772, Fy: 50 ksi, L: 67.61 in, loads: service, Ly: 67.61 in, P: 20.17 kip, Vy: 4.188 kip}
  expect: {status: pass, utilization: 0.3393163, axial_capacity: 59.44306 kip, moment_capacity_x: 141.7931 kip*in, moment_capacity_y: 107.25 kip*in, shear_capacity_x: 38.97758 kip, shear_capacity_y: 26.65037 kip}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {d: 6 in, bf: 5.48 in, tf: 0.4986 in, tw: 0.5198 in, y: 1.84 in, A: 5.546 in^2, Ix: 18.99 in^4, Iy: 5.894 in^4, Sx: 4.57 in^3, Sy: 2.149 in^3, Zx: 8.323 in^3, Zy: 3.904 in^3, J: 0.5892 in^4, ro: 2.6 in, H: 0.662, Fy: 100 ksi, L: 20 in, loads: service, Lb: 0 in, Fu: 125.2 ksi, Ae_net: 3.771 in^2, Mx: -22.43 kip*in, Vy: 13.71 kip}
  expect: {status: pass, utilization: 0.1223531, axial_capacity: 256.2082 kip, moment_capacity_x: 273.6527 kip*in, moment_capacity_y: 205.8922 kip*in, shear_capacity_x: 98.16747 kip, shear_capacity_y: 112.0527 kip}
  tolerance: 0.00001
