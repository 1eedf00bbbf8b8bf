- name: column, 30 ft, ASD
  origin: published
  source: "AISC Manual, ASD, 9th edition, page 3-93, by way of STAAD (V. AISC ASD - Tee Compression Capacity)"
  given: {d: 10.4 in, bf: 6.53 in, tf: 0.535 in, tw: 0.38 in, y: 2.93 in, A: 7.36 in^2, Ix: 80.3 in^4, Iy: 12.5 in^4, Sx: 10.7 in^3, Sy: 3.82 in^3, Zx: 19.4 in^3, Zy: 6.08 in^3, J: 0.57 in^4, ro: 4.44 in, H: 0.64, Fy: 36 ksi, L: 30 ft, Ly: 5 ft, loads: service}
  expect: {axial_capacity: 74 kip, Fa: 10.09 ksi}
  tolerance: 0.01
- name: 9 by 12 in, 70 ksi, compression, bending about x and y
  origin: computed
  given: {d: 9 in, bf: 12 in, tf: 0.5258 in, tw: 0.59 in, y: 2.25 in, A: 11.3 in^2, Ix: 86.6 in^4, Iy: 75.9 in^4, Sx: 12.8 in^3, Sy: 12.6 in^3, Zx: 22.8 in^3, Zy: 19.7 in^3, J: 1.15 in^4, ro: 4.28 in, H: 0.784, Fy: 70 ksi, L: 2.64 in, loads: service, P: 89.76 kip, Mx: 190 kip*in, Mx2: -150 kip*in, My: 100 kip*in, My2: -110 kip*in}
  expect: {status: pass, utilization: 0.7343627, Q: 0.9954733, Fa: 26.47769 ksi, axial_capacity: 299.1979 kip, moment_capacity_x: 535.1665 kip*in, moment_capacity_y: 528.1358 kip*in, shear_capacity_x: 117.7792 kip, shear_capacity_y: 99.12 kip}
- name: 5 by 12 in, 50 ksi, tension, bending about x, braced throughout
  origin: computed
  given: {d: 5 in, bf: 12 in, tf: 0.2421 in, tw: 0.1999 in, y: 0.738 in, A: 3.86 in^2, Ix: 6.29 in^4, Iy: 34.9 in^4, Sx: 1.47 in^3, Sy: 5.81 in^3, Zx: 2.53 in^3, Zy: 8.76 in^3, J: 0.0687 in^4, ro: 3.32 in, H: 0.966, Fy: 50 ksi, L: 3.27 in, loads: service, Lb: 0 in, Kx: 0.8, Fu: 62 ksi, Ae_net: 2.7 in^2, P: -30.4 kip, Mx: -13 kip*in}
  expect: {status: pass, utilization: 0.8242638, Q: 0.6393602, Fa: 9.314567 ksi, axial_capacity: 35.95423 kip, tension_capacity: 83.7 kip, moment_capacity_x: 28.19578 kip*in, moment_capacity_y: 130.9861 kip*in, shear_capacity_x: 38.736 kip, shear_capacity_y: 13.32667 kip}
- name: 7 by 8 in, 36 ksi, tension, bending about x and y
  origin: computed
  given: {d: 7 in, bf: 8 in, tf: 0.2514 in, tw: 0.2374 in, y: 1.68 in, A: 3.61 in^2, Ix: 17 in^4, Iy: 10.7 in^4, Sx: 3.2 in^3, Sy: 2.68 in^3, Zx: 5.65 in^3, Zy: 4.12 in^3, J: 0.0716 in^4, ro: 3.18 in, H: 0.761, Fy: 36 ksi, L: 0.834 in, loads: service, Lb: 0.19 in, Ky: 0.8, Fu: 45 ksi, Ae_net: 2.5 in^2, P: -26.1 kip, Mx: -22 kip*in, My: 23 kip*in}
  expect: {status: fail, utilization: 1.360221, Q: 0.6389882, Fa: 8.981679 ksi, axial_capacity: 32.42386 kip, tension_capacity: 56.25 kip, moment_capacity_x: 44.16686 kip*in, moment_capacity_y: 57.77291 kip*in, shear_capacity_x: 19.30752 kip, shear_capacity_y: 15.95328 kip}
- name: 5 by 8 in, 50 ksi, tension, bending about x and y, shear
  origin: computed
  given: {d: 5 in, bf: 8 in, tf: 0.2136 in, tw: 0.2019 in, y: 1.01 in, A: 2.68 in^2, Ix: 5.71 in^4, Iy: 9.12 in^4, Sx: 1.43 in^3, Sy: 2.28 in^3, Zx: 2.48 in^3, Zy: 3.47 in^3, J: 0.0387 in^4, ro: 2.52 in, H: 0.872, Fy: 50 ksi, L: 7.41 in, loads: service, Lx: 6.3 in, P: -10.8 kip, Mx: 17 kip*in, Mx2: -21 kip*in, Vx: 15 kip, My: -20 kip*in}
  expect: {status: fail, utilization: 1.21143, Q: 0.6559412, Fa: 11.68483 ksi, axial_capacity: 31.31535 kip, tension_capacity: 80.4 kip, moment_capacity_x: 28.13988 kip*in, moment_capacity_y: 60.45407 kip*in, shear_capacity_x: 22.784 kip, shear_capacity_y: 13.46 kip}
- name: 5 by 4 in, 50 ksi, tension, bending about x and y, shear
  origin: computed
  given: {d: 5 in, bf: 4 in, tf: 0.1004 in, tw: 0.2798 in, y: 1.98 in, A: 1.77 in^2, Ix: 4.68 in^4, Iy: 0.544 in^4, Sx: 1.55 in^3, Sy: 0.272 in^3, Zx: 2.54 in^3, Zy: 0.497 in^3, J: 0.0371 in^4, ro: 2.59 in, H: 0.441, Fy: 50 ksi, L: 0.473 in, loads: service, Lx: 0.12 in, Fu: 62 ksi, Ae_net: 1.2 in^2, P: -14.5 kip, Mx: -18 kip*in, Vx: 4.6 kip, My: -2.4 kip*in, My2: 0.5 kip*in}
  expect: {status: fail, utilization: 1.119776, Q: 0.857749, Fa: 15.65432 ksi, axial_capacity: 27.70814 kip, tension_capacity: 37.2 kip, moment_capacity_x: 46.5 kip*in, moment_capacity_y: 6.999232 kip*in, shear_capacity_x: 5.354667 kip, shear_capacity_y: 18.65333 kip}
- name: 5 by 4 in, 36 ksi, tension, bending about y, shear
  origin: computed
  given: {d: 5 in, bf: 4 in, tf: 0.1257 in, tw: 0.1955 in, y: 1.7 in, A: 1.46 in^2, Ix: 3.94 in^4, Iy: 0.673 in^4, Sx: 1.2 in^3, Sy: 0.337 in^3, Zx: 2.09 in^3, Zy: 0.549 in^3, J: 0.0147 in^4, ro: 2.42 in, H: 0.542, Fy: 36 ksi, L: 0.524 in, loads: service, P: -5.83 kip, Vx: -1.5 kip, My: -3.2 kip*in, My2: 0.94 kip*in}
  expect: {status: pass, utilization: 0.6253525, Q: 0.8108133, Fa: 9.487322 ksi, axial_capacity: 13.85149 kip, tension_capacity: 31.536 kip, moment_capacity_x: 25.92 kip*in, moment_capacity_y: 7.264728 kip*in, shear_capacity_x: 4.82688 kip, shear_capacity_y: 9.384 kip}
- name: 9 by 8 in, 50 ksi, compression, bending about x, braced throughout, sway
  origin: computed
  given: {d: 9 in, bf: 8 in, tf: 0.1458 in, tw: 0.4986 in, y: 3.63 in, A: 5.58 in^2, Ix: 47.5 in^4, Iy: 6.31 in^4, Sx: 8.85 in^3, Sy: 1.58 in^3, Zx: 14.3 in^3, Zy: 2.88 in^3, J: 0.374 in^4, ro: 4.72 in, H: 0.432, Fy: 50 ksi, L: 4.65 in, loads: service, Lb: 0 in, Kx: 1.2, sway_x: yes, P: 22.81 kip, Mx: 54 kip*in, Mx2: -65 kip*in}
  expect: {status: pass, utilization: 0.5091236, Q: 0.6935597, Fa: 13.62411 ksi, axial_capacity: 76.02251 kip, moment_capacity_x: 264.2782 kip*in, moment_capacity_y: 32.87473 kip*in, shear_capacity_x: 15.552 kip, shear_capacity_y: 59.832 kip}
- name: the longest length for a moment about x
  origin: computed
  given: {d: 6 in, bf: 9 in, tf: 0.6 in, tw: 0.4 in, Fy: 36 ksi, L: 120 in, loads: service, Lb: 114 in, Mx: 1 kip*ft}
  expect: {status: pass}
  broken: []
- name: too long for a moment about x
  origin: computed
  given: {d: 6 in, bf: 9 in, tf: 0.6 in, tw: 0.4 in, Fy: 36 ksi, L: 120 in, loads: service, Lb: 114.5 in, Mx: 1 kip*ft}
  expect: {status: out-of-scope}
  broken: [braced_x]
- name: the longest length for a moment about y
  origin: computed
  given: {d: 6 in, bf: 9 in, tf: 0.6 in, tw: 0.4 in, Fy: 36 ksi, L: 120 in, loads: service, Lb: 76 in, My: 1 kip*ft}
  expect: {status: pass}
  broken: []
- name: too long for a moment about y
  origin: computed
  given: {d: 6 in, bf: 9 in, tf: 0.6 in, tw: 0.4 in, Fy: 36 ksi, L: 120 in, loads: service, Lb: 76.3 in, My: 1 kip*ft}
  expect: {status: out-of-scope}
  broken: [braced_y]
