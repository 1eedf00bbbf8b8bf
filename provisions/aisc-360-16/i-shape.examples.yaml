- name: moment capacity x
  origin: published
  source: "AISC Design Examples v15, F.4, by way of STAAD (V. AISC 360-16 W Member Selection F.4)"
  given: {d: 23.6 in, bf: 7.01 in, tf: 0.505 in, tw: 0.395 in, kdes: 1.01 in, A: 16.2 in^2, Ix: 1350 in^4, Iy: 29.1 in^4, Sx: 114 in^3, Sy: 8.3 in^3, Zx: 134 in^3, Zy: 13.3 in^3, J: 1.18 in^4, Cw: 3870 in^6, Fy: 50 ksi, L: 30 ft, Lb: 0 ft, loads: factored}
  expect: {moment_capacity_x: 502.5 kip-ft}
  tolerance: 0.01
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v15, F.4, by way of STAAD (V. AISC 360-16 W Member Selection F.4)"
  given: {d: 23.6 in, bf: 7.01 in, tf: 0.505 in, tw: 0.395 in, kdes: 1.01 in, A: 16.2 in^2, Ix: 1350 in^4, Iy: 29.1 in^4, Sx: 114 in^3, Sy: 8.3 in^3, Zx: 134 in^3, Zy: 13.3 in^3, J: 1.18 in^4, Cw: 3870 in^6, Fy: 50 ksi, L: 30 ft, Lb: 0 ft, loads: service}
  expect: {moment_capacity_x: 334.3 kip-ft}
  tolerance: 0.01
- name: moment capacity y
  origin: published
  source: "AISC Design Examples v15, F.5, by way of STAAD (V. AISC 360-16 I Minor Axis Bending F.5)"
  given: {d: 12.2 in, bf: 10 in, tf: 0.64 in, tw: 0.36 in, kdes: 1.24 in, A: 17 in^2, Ix: 475 in^4, Iy: 107 in^4, Sx: 78 in^3, Sy: 21.4 in^3, Zx: 86.4 in^3, Zy: 32.5 in^3, J: 2.1 in^4, Cw: 3570 in^6, Fy: 50 ksi, L: 15 ft, loads: service}
  expect: {moment_capacity_y: 81.2 kip-ft}
  tolerance: 0.01
- name: shear capacity x
  origin: published
  source: "AISC Design Examples v15, G.6, by way of STAAD (V. AISC 360-16 Shear Weak Axis)"
  given: {d: 20.6 in, bf: 8.14 in, tf: 0.43 in, tw: 0.35 in, kdes: 0.93 in, A: 14.1 in^2, Ix: 959 in^4, Iy: 38.7 in^4, Sx: 93 in^3, Sy: 9.52 in^3, Zx: 107 in^3, Zy: 14.9 in^3, J: 0.803 in^4, Cw: 3950 in^6, Fy: 50 ksi, L: 4 ft, loads: factored}
  expect: {shear_capacity_x: 189.0 kip}
  tolerance: 0.01
- name: axial capacity, moment capacity x, moment capacity y
  origin: published
  source: "AISC Design Examples v15, H.1B, by way of STAAD (V. AISC 360-16 W Compression and Biaxial Bending H1.B)"
  given: {d: 14.2 in, bf: 14.6 in, tf: 0.78 in, tw: 0.485 in, kdes: 1.38 in, A: 29.1 in^2, Ix: 1110 in^4, Iy: 402 in^4, Sx: 157 in^3, Sy: 55.2 in^3, Zx: 173 in^3, Zy: 83.6 in^3, J: 5.37 in^4, Cw: 18000 in^6, Fy: 50 ksi, L: 14 ft, loads: factored}
  expect: {axial_capacity: 1130 kip, moment_capacity_x: 642 kip-ft, moment_capacity_y: 311 kip-ft}
  tolerance: 0.01
- name: axial capacity, moment capacity x, moment capacity y
  origin: published
  source: "AISC Design Examples v15, H.1B, by way of STAAD (V. AISC 360-16 W Compression and Biaxial Bending H1.B)"
  given: {d: 14.2 in, bf: 14.6 in, tf: 0.78 in, tw: 0.485 in, kdes: 1.38 in, A: 29.1 in^2, Ix: 1110 in^4, Iy: 402 in^4, Sx: 157 in^3, Sy: 55.2 in^3, Zx: 173 in^3, Zy: 83.6 in^3, J: 5.37 in^4, Cw: 18000 in^6, Fy: 50 ksi, L: 14 ft, loads: service}
  expect: {axial_capacity: 751 kip, moment_capacity_x: 428 kip-ft, moment_capacity_y: 207 kip-ft}
  tolerance: 0.01
- name: combined loads 1
  origin: computed
  given: {d: 5.99 in, bf: 5.99 in, tf: 0.1199 in, tw: 0.1061 in, kdes: 0.2352 in, A: 2.043 in^2, Ix: 13.42 in^4, Iy: 4.298 in^4, Sx: 4.482 in^3, Sy: 1.434 in^3, Zx: 4.98 in^3, Zy: 2.19 in^3, J: 0.009903 in^4, Cw: 35.28 in^6, Fy: 36 ksi, L: 95.56 in, loads: factored, Lz: 62.57 in, P: 6.677 kip, Mx: -44.73 kip*in, Mx2: -26.48 kip*in, Vx: 7.724 kip, My: -9.323 kip*in}
  expect: {status: pass, utilization: 0.7150918, axial_capacity: 44.84783 kip, moment_capacity_x: 113.1974 kip*in, moment_capacity_y: 39.95581 kip*in, shear_capacity_x: 27.92365 kip, shear_capacity_y: 13.72764 kip}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {d: 16.4 in, bf: 16 in, tf: 1.89 in, tw: 1.18 in, kdes: 2.49 in, A: 75.6 in^2, Ix: 3400 in^4, Iy: 1290 in^4, Sx: 415 in^3, Sy: 161 in^3, Zx: 487 in^3, Zy: 246 in^3, J: 79.1 in^4, Cw: 67800 in^6, Fy: 65 ksi, L: 431 in, loads: service, Lb: 290.5 in, Fu: 87.2 ksi, Ae_net: 47.92 in^2, P: 63.72 kip, Mx: 6336 kip*in, Mx2: -1782 kip*in, Vx: 668.6 kip}
  expect: {status: pass, utilization: 0.4733762, axial_capacity: 1043.797 kip, moment_capacity_x: 17668.37 kip*in, moment_capacity_y: 9574.85 kip*in, shear_capacity_x: 1412.407 kip, shear_capacity_y: 503.152 kip}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {d: 14 in, bf: 14.5 in, tf: 0.2428 in, tw: 0.1504 in, kdes: 0.4479 in, A: 9.061 in^2, Ix: 341.6 in^4, Iy: 123.8 in^4, Sx: 48.89 in^3, Sy: 17.06 in^3, Zx: 53.68 in^3, Zy: 25.85 in^3, J: 0.1623 in^4, Cw: 5471 in^6, Fy: 100 ksi, L: 136.2 in, loads: factored, Kx: 0.789, Ky: 0.9564, P: 178.8 kip, Mx: 54.19 kip*in, Vx: 119.3 kip}
  expect: {status: pass, utilization: 0.6921714, axial_capacity: 297.0903 kip, moment_capacity_x: 551.9542 kip*in, moment_capacity_y: 344.5799 kip*in, shear_capacity_x: 224.0877 kip, shear_capacity_y: 56.4897 kip}
  tolerance: 0.00001
