- name: tension capacity
  origin: published
  source: "AISC Design Examples v16, D.3"
  given: {d: 5.97 in, bf: 8.01 in, tf: 0.515 in, tw: 0.295 in, y: 1.09 in, A: 5.84 in^2, Ix: 14.4 in^4, Iy: 22 in^4, Sx: 2.95 in^3, Sy: 5.5 in^3, Zx: 5.28 in^3, Zy: 8.38 in^3, J: 0.452 in^4, ro: 2.63 in, H: 0.901, Fy: 50 ksi, L: 30 ft, P: -240 kip, loads: factored}
  expect: {tension_capacity: 263 kip}
  tolerance: 0.01
- name: tension capacity
  origin: published
  source: "AISC Design Examples v16, D.3"
  given: {d: 5.97 in, bf: 8.01 in, tf: 0.515 in, tw: 0.295 in, y: 1.09 in, A: 5.84 in^2, Ix: 14.4 in^4, Iy: 22 in^4, Sx: 2.95 in^3, Sy: 5.5 in^3, Zx: 5.28 in^3, Zy: 8.38 in^3, J: 0.452 in^4, ro: 2.63 in, H: 0.901, Fy: 50 ksi, Fu: 65 ksi, Ae_net: 5.02 in^2, L: 30 ft, P: -240 kip, loads: factored}
  expect: {tension_capacity: 245 kip}
  tolerance: 0.01
- name: tension capacity
  origin: published
  source: "AISC Design Examples v16, D.3"
  given: {d: 5.97 in, bf: 8.01 in, tf: 0.515 in, tw: 0.295 in, y: 1.09 in, A: 5.84 in^2, Ix: 14.4 in^4, Iy: 22 in^4, Sx: 2.95 in^3, Sy: 5.5 in^3, Zx: 5.28 in^3, Zy: 8.38 in^3, J: 0.452 in^4, ro: 2.63 in, H: 0.901, Fy: 50 ksi, Fu: 65 ksi, Ae_net: 5.02 in^2, L: 30 ft, P: -160 kip, loads: service}
  expect: {tension_capacity: 163 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v16, E.7 (Manual Table 4-7, x axis)"
  given: {d: 7.02 in, bf: 10 in, tf: 0.72 in, tw: 0.415 in, y: 1.29 in, A: 10 in^2, Ix: 32.6 in^4, Iy: 60.7 in^4, Sx: 5.69 in^3, Sy: 12.1 in^3, Zx: 10.4 in^3, Zy: 18.4 in^3, J: 1.5 in^4, ro: 3.19 in, H: 0.916, Fy: 50 ksi, L: 20 ft, loads: service}
  expect: {axial_capacity: 85.5 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v16, E.7 (Manual Table 4-7, y axis)"
  given: {d: 7.02 in, bf: 10 in, tf: 0.72 in, tw: 0.415 in, y: 1.29 in, A: 10 in^2, Ix: 32.6 in^4, Iy: 60.7 in^4, Sx: 5.69 in^3, Sy: 12.1 in^3, Zx: 10.4 in^3, Zy: 18.4 in^3, J: 1.5 in^4, ro: 3.19 in, H: 0.916, Fy: 50 ksi, L: 20 ft, Lx: 1 ft, loads: factored}
  expect: {axial_capacity: 222 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v16, E.8 (Manual Table 4-7, y axis)"
  given: {d: 6.92 in, bf: 6.73 in, tf: 0.385 in, tw: 0.27 in, y: 1.58 in, A: 4.42 in^2, Ix: 19 in^4, Iy: 9.79 in^4, Sx: 3.55 in^3, Sy: 2.91 in^3, Zx: 6.25 in^3, Zy: 4.49 in^3, J: 0.19 in^4, ro: 2.9 in, H: 0.772, Fy: 50 ksi, L: 20 ft, loads: factored}
  expect: {axial_capacity: 36.6 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v16, E.8 (Manual Table 4-7, y axis)"
  given: {d: 6.92 in, bf: 6.73 in, tf: 0.385 in, tw: 0.27 in, y: 1.58 in, A: 4.42 in^2, Ix: 19 in^4, Iy: 9.79 in^4, Sx: 3.55 in^3, Sy: 2.91 in^3, Zx: 6.25 in^3, Zy: 4.49 in^3, J: 0.19 in^4, ro: 2.9 in, H: 0.772, Fy: 50 ksi, L: 20 ft, loads: service}
  expect: {axial_capacity: 24.4 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v16, E.8 (Manual Table 4-7, x axis)"
  given: {d: 6.92 in, bf: 6.73 in, tf: 0.385 in, tw: 0.27 in, y: 1.58 in, A: 4.42 in^2, Ix: 19 in^4, Iy: 9.79 in^4, Sx: 3.55 in^3, Sy: 2.91 in^3, Zx: 6.25 in^3, Zy: 4.49 in^3, J: 0.19 in^4, ro: 2.9 in, H: 0.772, Fy: 50 ksi, L: 20 ft, Ly: 1 ft, loads: service}
  expect: {axial_capacity: 49.4 kip}
  tolerance: 0.01
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v16, F.10"
  given: {d: 4.94 in, bf: 3.96 in, tf: 0.21 in, tw: 0.19 in, y: 1.36 in, A: 1.77 in^2, Ix: 4.35 in^4, Iy: 1.09 in^4, Sx: 1.22 in^3, Sy: 0.551 in^3, Zx: 2.2 in^3, Zy: 0.869 in^3, J: 0.0272 in^4, ro: 2.16 in, H: 0.661, Fy: 50 ksi, L: 6 ft, Lb: 0 ft, loads: factored}
  expect: {moment_capacity_x: 7.32 kip-ft}
  tolerance: 0.01
- name: combined loads 1
  origin: computed
  given: {d: 4.38 in, bf: 8.22 in, tf: 0.3568 in, tw: 0.2247 in, y: 0.874 in, A: 3.762 in^2, Ix: 4.017 in^4, Iy: 16.52 in^4, Sx: 1.15 in^3, Sy: 4.022 in^3, Zx: 2.313 in^3, Zy: 6.123 in^3, J: 0.1419 in^4, ro: 2.38 in, H: 0.961, Fy: 42 ksi, L: 84.77 in, loads: service, Ly: 45.86 in, Fu: 59.41 ksi, Ae_net: 2.463 in^2, P: 18.03 kip, Mx: -12.2 kip*in, Mx2: 6.961 kip*in, Vx: -6.354 kip, My: -25.71 kip*in, My2: 32.74 kip*in}
  expect: {status: pass, utilization: 0.8680263, axial_capacity: 62.5811 kip, moment_capacity_x: 28.92216 kip*in, moment_capacity_y: 143.8303 kip*in, shear_capacity_x: 44.25687 kip, shear_capacity_y: 14.85119 kip}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {d: 7.01 in, bf: 14.5 in, tf: 0.2384 in, tw: 0.1478 in, y: 1.09 in, A: 4.433 in^2, Ix: 12.26 in^4, Iy: 60.78 in^4, Sx: 2.069 in^3, Sy: 8.395 in^3, Zx: 3.862 in^3, Zy: 12.69 in^3, J: 0.07687 in^4, ro: 4.12 in, H: 0.968, Fy: 100 ksi, L: 115.5 in, loads: service, P: 3.772 kip}
  expect: {status: pass, utilization: 0.1450848, axial_capacity: 25.99859 kip, moment_capacity_x: 147.8359 kip*in, moment_capacity_y: 110.341 kip*in, shear_capacity_x: 70.56701 kip, shear_capacity_y: 8.695534 kip}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {d: 4.94 in, bf: 3.96 in, tf: 0.21 in, tw: 0.19 in, y: 1.36 in, A: 1.77 in^2, Ix: 4.35 in^4, Iy: 1.09 in^4, Sx: 1.22 in^3, Sy: 0.551 in^3, Zx: 2.2 in^3, Zy: 0.869 in^3, J: 0.0272 in^4, ro: 2.16 in, H: 0.661, Fy: 33 ksi, L: 17.11 in, loads: factored, Kx: 0.7478, P: 27.09 kip, My: -5.241 kip*in, My2: -2.7 kip*in}
  expect: {status: pass, utilization: 0.9452312, axial_capacity: 35.85961 kip, moment_capacity_x: 57.9744 kip*in, moment_capacity_y: 24.54705 kip*in, shear_capacity_x: 14.81911 kip, shear_capacity_y: 16.72585 kip}
  tolerance: 0.00001
