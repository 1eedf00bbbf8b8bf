- name: tie, 30 ft, LRFD
  origin: published
  source: "AISC Design Examples v16, D.3"
  given: {d: 5.97 in, bf: 8.01 in, tf: 0.515 in, tw: 0.295 in, y: 1.09 in, A: 5.84 in^2, Ix: 14.4 in^4, Iy: 22 in^4, Sx: 2.95 in^3, Sy: 5.5 in^3, Zx: 5.28 in^3, Zy: 8.38 in^3, J: 0.452 in^4, ro: 2.63 in, H: 0.901, Fy: 50 ksi, L: 30 ft, P: -240 kip, loads: factored}
  expect: {tension_capacity: 263 kip}
  tolerance: 0.01
- name: tie, 30 ft, LRFD (2)
  origin: published
  source: "AISC Design Examples v16, D.3"
  given: {d: 5.97 in, bf: 8.01 in, tf: 0.515 in, tw: 0.295 in, y: 1.09 in, A: 5.84 in^2, Ix: 14.4 in^4, Iy: 22 in^4, Sx: 2.95 in^3, Sy: 5.5 in^3, Zx: 5.28 in^3, Zy: 8.38 in^3, J: 0.452 in^4, ro: 2.63 in, H: 0.901, Fy: 50 ksi, Fu: 65 ksi, Ae_net: 5.02 in^2, L: 30 ft, P: -240 kip, loads: factored}
  expect: {tension_capacity: 245 kip}
  tolerance: 0.01
- name: tie, 30 ft, ASD
  origin: published
  source: "AISC Design Examples v16, D.3"
  given: {d: 5.97 in, bf: 8.01 in, tf: 0.515 in, tw: 0.295 in, y: 1.09 in, A: 5.84 in^2, Ix: 14.4 in^4, Iy: 22 in^4, Sx: 2.95 in^3, Sy: 5.5 in^3, Zx: 5.28 in^3, Zy: 8.38 in^3, J: 0.452 in^4, ro: 2.63 in, H: 0.901, Fy: 50 ksi, Fu: 65 ksi, Ae_net: 5.02 in^2, L: 30 ft, P: -160 kip, loads: service}
  expect: {tension_capacity: 163 kip}
  tolerance: 0.01
- name: column, 20 ft, ASD
  origin: published
  source: "AISC Design Examples v16, E.7 (Manual Table 4-7, x axis)"
  given: {d: 7.02 in, bf: 10 in, tf: 0.72 in, tw: 0.415 in, y: 1.29 in, A: 10 in^2, Ix: 32.6 in^4, Iy: 60.7 in^4, Sx: 5.69 in^3, Sy: 12.1 in^3, Zx: 10.4 in^3, Zy: 18.4 in^3, J: 1.5 in^4, ro: 3.19 in, H: 0.916, Fy: 50 ksi, L: 20 ft, loads: service}
  expect: {axial_capacity: 85.5 kip}
  tolerance: 0.01
- name: column, 20 ft, LRFD
  origin: published
  source: "AISC Design Examples v16, E.7 (Manual Table 4-7, y axis)"
  given: {d: 7.02 in, bf: 10 in, tf: 0.72 in, tw: 0.415 in, y: 1.29 in, A: 10 in^2, Ix: 32.6 in^4, Iy: 60.7 in^4, Sx: 5.69 in^3, Sy: 12.1 in^3, Zx: 10.4 in^3, Zy: 18.4 in^3, J: 1.5 in^4, ro: 3.19 in, H: 0.916, Fy: 50 ksi, L: 20 ft, Lx: 1 ft, loads: factored}
  expect: {axial_capacity: 222 kip}
  tolerance: 0.01
- name: column, 20 ft, LRFD (2)
  origin: published
  source: "AISC Design Examples v16, E.8 (Manual Table 4-7, y axis)"
  given: {d: 6.92 in, bf: 6.73 in, tf: 0.385 in, tw: 0.27 in, y: 1.58 in, A: 4.42 in^2, Ix: 19 in^4, Iy: 9.79 in^4, Sx: 3.55 in^3, Sy: 2.91 in^3, Zx: 6.25 in^3, Zy: 4.49 in^3, J: 0.19 in^4, ro: 2.9 in, H: 0.772, Fy: 50 ksi, L: 20 ft, loads: factored}
  expect: {axial_capacity: 36.6 kip}
  tolerance: 0.01
- name: column, 20 ft, ASD (2)
  origin: published
  source: "AISC Design Examples v16, E.8 (Manual Table 4-7, y axis)"
  given: {d: 6.92 in, bf: 6.73 in, tf: 0.385 in, tw: 0.27 in, y: 1.58 in, A: 4.42 in^2, Ix: 19 in^4, Iy: 9.79 in^4, Sx: 3.55 in^3, Sy: 2.91 in^3, Zx: 6.25 in^3, Zy: 4.49 in^3, J: 0.19 in^4, ro: 2.9 in, H: 0.772, Fy: 50 ksi, L: 20 ft, loads: service}
  expect: {axial_capacity: 24.4 kip}
  tolerance: 0.01
- name: column, 20 ft, ASD (3)
  origin: published
  source: "AISC Design Examples v16, E.8 (Manual Table 4-7, x axis)"
  given: {d: 6.92 in, bf: 6.73 in, tf: 0.385 in, tw: 0.27 in, y: 1.58 in, A: 4.42 in^2, Ix: 19 in^4, Iy: 9.79 in^4, Sx: 3.55 in^3, Sy: 2.91 in^3, Zx: 6.25 in^3, Zy: 4.49 in^3, J: 0.19 in^4, ro: 2.9 in, H: 0.772, Fy: 50 ksi, L: 20 ft, Ly: 1 ft, loads: service}
  expect: {axial_capacity: 49.4 kip}
  tolerance: 0.01
- name: beam, 6 ft, LRFD
  origin: published
  source: "AISC Design Examples v16, F.10"
  given: {d: 4.94 in, bf: 3.96 in, tf: 0.21 in, tw: 0.19 in, y: 1.36 in, A: 1.77 in^2, Ix: 4.35 in^4, Iy: 1.09 in^4, Sx: 1.22 in^3, Sy: 0.551 in^3, Zx: 2.2 in^3, Zy: 0.869 in^3, J: 0.0272 in^4, ro: 2.16 in, H: 0.661, Fy: 50 ksi, L: 6 ft, Lb: 0 ft, loads: factored}
  expect: {moment_capacity_x: 7.32 kip-ft}
  tolerance: 0.01
- name: 5 by 10 in, 50 ksi, compression, bending about x
  origin: computed
  given: {d: 5 in, bf: 10 in, tf: 0.2087 in, tw: 0.2459 in, y: 1.01 in, A: 3.27 in^2, Ix: 6.97 in^4, Iy: 17.4 in^4, Sx: 1.74 in^3, Sy: 3.48 in^3, Zx: 3.02 in^3, Zy: 5.29 in^3, J: 0.0536 in^4, ro: 2.88 in, H: 0.902, Fy: 50 ksi, L: 8.53 in, loads: service, P: 5.546 kip, Mx: 12 kip*in, Mx2: -0.53 kip*in}
  expect: {status: pass, utilization: 0.3069528, axial_capacity: 36.73168 kip, moment_capacity_x: 51.84496 kip*in, moment_capacity_y: 73.6515 kip*in, shear_capacity_x: 37.49102 kip, shear_capacity_y: 22.08683 kip}
- name: 7 by 4 in, 36 ksi, tension, bending about x, sway
  origin: computed
  given: {d: 7 in, bf: 4 in, tf: 0.07012 in, tw: 0.2921 in, y: 3.11 in, A: 2.3 in^2, Ix: 11.1 in^4, Iy: 0.388 in^4, Sx: 2.86 in^3, Sy: 0.194 in^3, Zx: 4.42 in^3, Zy: 0.428 in^3, J: 0.058 in^4, ro: 3.8 in, H: 0.346, Fy: 36 ksi, L: 0.547 in, loads: service, Kx: 2, sway_x: yes, Fu: 45 ksi, Ae_net: 1.6 in^2, P: -5.9 kip, Mx: -20 kip*in, Mx2: 4.7 kip*in}
  expect: {status: pass, utilization: 0.4569727, axial_capacity: 22.64664 kip, tension_capacity: 36 kip, moment_capacity_x: 53.32931 kip*in, moment_capacity_y: 2.898712 kip*in, shear_capacity_x: 3.627765 kip, shear_capacity_y: 26.44642 kip}
- name: 9 by 6 in, 36 ksi, compression, bending about x and y, braced throughout
  origin: computed
  given: {d: 9 in, bf: 6 in, tf: 0.1021 in, tw: 0.4207 in, y: 3.92 in, A: 4.36 in^2, Ix: 35.4 in^4, Iy: 1.89 in^4, Sx: 6.96 in^3, Sy: 0.631 in^3, Zx: 10.9 in^3, Zy: 1.31 in^3, J: 0.223 in^4, ro: 4.85 in, H: 0.364, Fy: 36 ksi, L: 0.849 in, loads: factored, Lb: 0 in, P: 33.43 kip, Mx: 83 kip*in, Mx2: 6.8 kip*in, My: 3.3 kip*in, My2: -1.4 kip*in}
  expect: {status: fail, utilization: 1.055685, axial_capacity: 74.29844 kip, moment_capacity_x: 191.1018 kip*in, moment_capacity_y: 13.35294 kip*in, shear_capacity_x: 11.90894 kip, shear_capacity_y: 73.60567 kip}
- name: 5 by 8 in, 70 ksi, tension, bending about x, sway
  origin: computed
  given: {d: 5 in, bf: 8 in, tf: 0.1955 in, tw: 0.1608 in, y: 0.924 in, A: 2.34 in^2, Ix: 4.72 in^4, Iy: 8.34 in^4, Sx: 1.16 in^3, Sy: 2.09 in^3, Zx: 1.99 in^3, Zy: 3.16 in^3, J: 0.0263 in^4, ro: 2.51 in, H: 0.891, Fy: 70 ksi, L: 9.15 in, loads: factored, Ky: 2, sway_y: yes, Fu: 88 ksi, Ae_net: 1.6 in^2, P: -30.7 kip, Mx: 30 kip*in, Mx2: 20 kip*in}
  expect: {status: pass, utilization: 0.5187803, axial_capacity: 36.77521 kip, tension_capacity: 105.6 kip, moment_capacity_x: 116.928 kip*in, moment_capacity_y: 91.21334 kip*in, shear_capacity_x: 59.1192 kip, shear_capacity_y: 23.59598 kip}
- name: 7 by 10 in, 36 ksi, tension, bending about x
  origin: computed
  given: {d: 7 in, bf: 10 in, tf: 0.4613 in, tw: 0.1705 in, y: 0.912 in, A: 5.73 in^2, Ix: 15.1 in^4, Iy: 38.4 in^4, Sx: 2.47 in^3, Sy: 7.69 in^3, Zx: 4.4 in^3, Zy: 11.6 in^3, J: 0.329 in^4, ro: 3.13 in, H: 0.953, Fy: 36 ksi, L: 4.69 in, loads: service, P: -40.1 kip, Mx: -30 kip*in, Mx2: -25 kip*in}
  expect: {status: fail, utilization: 1.05573, axial_capacity: 92.07655 kip, tension_capacity: 123.521 kip, moment_capacity_x: 36.47529 kip*in, moment_capacity_y: 248.6587 kip*in, shear_capacity_x: 59.66515 kip, shear_capacity_y: 12.85929 kip}
- name: 5 by 6 in, 36 ksi, bending about x
  origin: computed
  given: {d: 5 in, bf: 6 in, tf: 0.1195 in, tw: 0.1188 in, y: 1.18 in, A: 1.3 in^2, Ix: 3.16 in^4, Iy: 2.15 in^4, Sx: 0.825 in^3, Sy: 0.717 in^3, Zx: 1.46 in^3, Zy: 1.09 in^3, J: 0.0061 in^4, ro: 2.31 in, H: 0.766, Fy: 36 ksi, L: 1.35 in, loads: service, Mx: -9.7 kip*in}
  expect: {status: fail, utilization: 1.080085, axial_capacity: 6.72362 kip, moment_capacity_x: 8.980777 kip*in, moment_capacity_y: 13.18079 kip*in, shear_capacity_x: 9.273772 kip, shear_capacity_y: 6.243113 kip}
- name: 9 by 4 in, 70 ksi, compression, shear
  origin: computed
  given: {d: 9 in, bf: 4 in, tf: 0.2321 in, tw: 0.4946 in, y: 3.82 in, A: 5.27 in^2, Ix: 43.3 in^4, Iy: 1.33 in^4, Sx: 8.36 in^3, Sy: 0.663 in^3, Zx: 13.2 in^3, Zy: 1.46 in^3, J: 0.37 in^4, ro: 4.71 in, H: 0.381, Fy: 70 ksi, L: 0.722 in, loads: factored, P: 29.2 kip, Vy: 47 kip}
  expect: {status: pass, utilization: 0.2793248, axial_capacity: 145.2515 kip, moment_capacity_x: 808.4034 kip*in, moment_capacity_y: 62.6535 kip*in, shear_capacity_x: 35.09352 kip, shear_capacity_y: 168.2629 kip}
- name: 7 by 8 in, 65 ksi, compression, bending about x and y, braced throughout, second-order forces
  origin: computed
  given: {d: 7 in, bf: 8 in, tf: 0.2131 in, tw: 0.2169 in, y: 1.73 in, A: 3.18 in^2, Ix: 15.3 in^4, Iy: 9.1 in^4, Sx: 2.91 in^3, Sy: 2.27 in^3, Zx: 5.18 in^3, Zy: 3.49 in^3, J: 0.0485 in^4, ro: 3.21 in, H: 0.745, Fy: 65 ksi, L: 10.2 in, loads: factored, Lb: 0 in, analysis: second-order, P: 12.48 kip, Mx: -120 kip*in, My: 43 kip*in}
  expect: {status: fail, utilization: 1.600899, axial_capacity: 41.58707 kip, moment_capacity_x: 110.8409 kip*in, moment_capacity_y: 112.9279 kip*in, shear_capacity_x: 59.83848 kip, shear_capacity_y: 41.36477 kip}
- name: a moment about y
  origin: computed
  given: {d: 6 in, bf: 6 in, tf: 0.5 in, tw: 0.4 in, My: 1 kip*ft, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: pass}
  broken: [bent_about_x_only]
- name: the shortest unbraced length
  origin: computed
  given: {d: 6 in, bf: 6 in, tf: 0.5 in, tw: 0.4 in, Lb: 0.01 in, Mx: -1 kip*ft, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: pass}
  broken: []
- name: a vanishing unbraced length
  origin: computed
  given: {d: 6 in, bf: 6 in, tf: 0.5 in, tw: 0.4 in, Lb: 0.009 in, Mx: -1 kip*ft, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: out-of-scope}
  broken: [unbraced.real]
- name: no stem
  origin: computed
  given: {d: 0.5 in, bf: 6 in, tf: 0.5 in, tw: 0.4 in, y: 0.2 in, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: invalid}
- name: no flange
  origin: computed
  given: {d: 6 in, bf: 0.4 in, tf: 0.5 in, tw: 0.4 in, y: 2 in, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: invalid}
- name: a centroid at half the depth
  origin: computed
  given: {d: 6 in, bf: 6 in, tf: 0.5 in, tw: 0.4 in, y: 3 in, Sx: 3 in^3, Zx: 3 in^3, Sy: 3 in^3, Zy: 3 in^3, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: invalid}
- name: a centroid near half the depth, and equal moduli
  origin: computed
  given: {d: 6 in, bf: 6 in, tf: 0.5 in, tw: 0.4 in, y: 2.99 in, Sx: 3 in^3, Zx: 3 in^3, Sy: 3 in^3, Zy: 3 in^3, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: computed}
- name: the moduli the other way round
  origin: computed
  given: {d: 6 in, bf: 6 in, tf: 0.5 in, tw: 0.4 in, Sx: 6 in^3, Zx: 3 in^3, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: invalid}
- name: a section from its plates, with the plastic axis in the flange
  origin: computed
  given: {d: 6 in, bf: 8 in, tf: 0.6 in, tw: 0.4 in, Fy: 36 ksi, L: 60 in, loads: service}
  expect: {A: 6.96 in^2, y: 1.231034 in, Ix: 18.7997 in^4, Iy: 25.6288 in^4, Sx: 3.942091 in^3, Sy: 6.4072 in^3, Zx: 7.0542 in^3, Zy: 9.816 in^3, J: 0.663984 in^4, ro: 2.692625 in, H: 0.8804417}
- name: a section from its plates, with the plastic axis in the stem
  origin: computed
  given: {d: 9 in, bf: 4 in, tf: 0.4 in, tw: 0.5 in, Fy: 36 ksi, L: 60 in, loads: service}
  expect: {A: 5.9 in^2, y: 3.479661 in, Ix: 50.13723 in^4, Iy: 2.222917 in^4, Sx: 9.082273 in^3, Sy: 1.111458 in^3, Zx: 15.165 in^3, Zy: 2.1375 in^3, J: 0.4382907 in^4, ro: 4.430663 in, H: 0.4520759}
- name: elastic lateral-torsional buckling with the stem in tension
  given: {section: WT5x6, Fy: 50 ksi, L: 480 in, Mx: 1 kip*ft, loads: factored}
  expect: {moment_capacity_x: 1.76639 kip*ft}
  tolerance: 1e-4
