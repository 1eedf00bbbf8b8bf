- name: tie, 10 ft, LRFD
  origin: published
  source: "AISC Design Examples v16, D.2"
  given: {b: 4 in, d: 4 in, t: 0.5 in, x: 1.18 in, y: 1.18 in, A: 3.75 in^2, Ix: 5.52 in^4, Iy: 5.52 in^4, Iz: 2.25 in^4, J: 0.322 in^4, Cw: 0.366 in^6, Fy: 50 ksi, L: 10 ft, P: -120 kip, loads: factored}
  expect: {tension_capacity: 169 kip}
  tolerance: 0.01
- name: tie, 10 ft, LRFD (2)
  origin: published
  source: "AISC Design Examples v16, D.2"
  given: {b: 4 in, d: 4 in, t: 0.5 in, x: 1.18 in, y: 1.18 in, A: 3.75 in^2, Ix: 5.52 in^4, Iy: 5.52 in^4, Iz: 2.25 in^4, J: 0.322 in^4, Cw: 0.366 in^6, Fy: 50 ksi, Fu: 65 ksi, Ae_net: 2.88 in^2, L: 10 ft, P: -120 kip, loads: factored}
  expect: {tension_capacity: 140 kip}
  tolerance: 0.01
- name: tie, 10 ft, ASD
  origin: published
  source: "AISC Design Examples v16, D.2"
  given: {b: 4 in, d: 4 in, t: 0.5 in, x: 1.18 in, y: 1.18 in, A: 3.75 in^2, Ix: 5.52 in^4, Iy: 5.52 in^4, Iz: 2.25 in^4, J: 0.322 in^4, Cw: 0.366 in^6, Fy: 50 ksi, Fu: 65 ksi, Ae_net: 2.88 in^2, L: 10 ft, P: -80 kip, loads: service}
  expect: {tension_capacity: 93.5 kip}
  tolerance: 0.01
- name: column, 5 ft, ASD
  origin: published
  source: "AISC Design Examples v16, E.14A"
  given: {b: 5 in, d: 3 in, t: 0.5 in, x: 0.746 in, y: 1.74 in, A: 3.75 in^2, Ix: 9.43 in^4, Iy: 2.55 in^4, Iz: 1.55 in^4, J: 0.322 in^4, Cw: 0.444 in^6, beta_w: 2.99 in, Fy: 50 ksi, L: 5 ft, strut: planar-truss, loads: service}
  expect: {axial_capacity: 34.8 kip}
  tolerance: 0.015
- name: column, 7 ft, LRFD
  origin: published
  source: "AISC Design Examples v16, E.14A (Manual Table 4-11)"
  given: {b: 5 in, d: 3 in, t: 0.5 in, x: 0.746 in, y: 1.74 in, A: 3.75 in^2, Ix: 9.43 in^4, Iy: 2.55 in^4, Iz: 1.55 in^4, J: 0.322 in^4, Cw: 0.444 in^6, beta_w: 2.99 in, Fy: 50 ksi, L: 7 ft, loads: factored}
  expect: {axial_capacity: 49.5 kip}
  tolerance: 0.01
- name: beam-column, 5 ft, LRFD
  origin: published
  source: "AISC Design Examples v16, E.14B"
  given: {b: 8 in, d: 4 in, t: 0.5 in, x: 0.854 in, y: 2.84 in, A: 5.8 in^2, Ix: 38.6 in^4, Iy: 6.75 in^4, Iz: 4.32 in^4, J: 0.501 in^4, Cw: 1.8 in^6, beta_w: 5.48 in, Fy: 50 ksi, L: 5 ft, P: 85.9 kip, Mx: 99.64 kip*in, My: -105.57 kip*in, loads: factored}
  expect: {axial_capacity: 168 kip, moment_capacity_w: 375 kip*in, moment_capacity_z: 123 kip*in, utilization: 1.0}
  tolerance: 0.01
- name: beam-column, 5 ft, ASD
  origin: published
  source: "AISC Design Examples v16, E.14B"
  given: {b: 8 in, d: 4 in, t: 0.5 in, x: 0.854 in, y: 2.84 in, A: 5.8 in^2, Ix: 38.6 in^4, Iy: 6.75 in^4, Iz: 4.32 in^4, J: 0.501 in^4, Cw: 1.8 in^6, beta_w: 5.48 in, Fy: 50 ksi, L: 5 ft, P: 56.4 kip, Mx: 65.42 kip*in, My: -69.32 kip*in, loads: service}
  expect: {axial_capacity: 112 kip, moment_capacity_w: 250 kip*in, moment_capacity_z: 82.0 kip*in, utilization: 1.0}
  tolerance: 0.01
- name: beam, 6 ft, ASD
  origin: published
  source: "AISC Design Examples v16, F.11A"
  given: {b: 4 in, d: 4 in, t: 0.25 in, x: 1.08 in, y: 1.08 in, A: 1.93 in^2, Ix: 3 in^4, Iy: 3 in^4, Iz: 1.19 in^4, J: 0.0438 in^4, Cw: 0.0505 in^6, Fy: 50 ksi, L: 6 ft, Cb: 1.14, axes: geometric, Mx: 0.9 kip-ft, loads: service}
  expect: {moment_capacity_x: 2.46 kip-ft}
  tolerance: 0.01
- name: beam, 6 ft, LRFD
  origin: published
  source: "AISC Design Examples v16, F.11C"
  given: {b: 4 in, d: 4 in, t: 0.25 in, x: 1.08 in, y: 1.08 in, A: 1.93 in^2, Ix: 3 in^4, Iy: 3 in^4, Iz: 1.19 in^4, J: 0.0438 in^4, Cw: 0.0505 in^6, Fy: 50 ksi, L: 6 ft, Cb: 1.14, Mx: 0.945 kip-ft, My: 0.540 kip-ft, loads: factored}
  expect: {moment_capacity_w: 7.49 kip-ft, moment_capacity_z: 4.13 kip-ft}
  tolerance: 0.01
- name: shear, 10 ft, LRFD
  origin: published
  source: "AISC Design Examples v16, G.3"
  given: {b: 5 in, d: 3 in, t: 0.25 in, x: 0.648 in, y: 1.64 in, A: 1.94 in^2, Ix: 5.09 in^4, Iy: 1.41 in^4, Iz: 0.825 in^4, J: 0.0438 in^4, Cw: 0.0606 in^6, beta_w: 2.99 in, Fy: 50 ksi, L: 10 ft, loads: factored}
  expect: {shear_capacity_y: 33.8 kip}
  tolerance: 0.01
- name: shear, 10 ft, ASD
  origin: published
  source: "AISC Design Examples v16, G.3"
  given: {b: 5 in, d: 3 in, t: 0.25 in, x: 0.648 in, y: 1.64 in, A: 1.94 in^2, Ix: 5.09 in^4, Iy: 1.41 in^4, Iz: 0.825 in^4, J: 0.0438 in^4, Cw: 0.0606 in^6, beta_w: 2.99 in, Fy: 50 ksi, L: 10 ft, loads: service}
  expect: {shear_capacity_y: 22.5 kip}
  tolerance: 0.01
- name: 6 by 4 in, 50 ksi, compression, bending about x, braced throughout, geometric axes
  origin: computed
  given: {b: 6 in, d: 4 in, t: 0.3217 in, x: 0.921 in, y: 1.92 in, A: 3.11 in^2, Ix: 11.7 in^4, Iy: 4.29 in^4, Iz: 2.42 in^4, J: 0.107 in^4, Cw: 0.236 in^6, beta_w: 3.14 in, Fy: 50 ksi, L: 2.99 in, loads: factored, Kx: 0.8, axes: geometric, Lb: 0 in, P: 16.57 kip, Mx: 55 kip*in, Mx2: -37 kip*in}
  expect: {status: pass, utilization: 0.5392031, axial_capacity: 109.7193 kip, moment_capacity_x: 141.6863 kip*in, moment_capacity_y: 94.04839 kip*in, shear_capacity_x: 34.7436 kip, shear_capacity_y: 52.1154 kip}
- name: 8 by 4 in, 50 ksi, tension, bending about x
  origin: computed
  given: {b: 8 in, d: 4 in, t: 0.3614 in, x: 0.806 in, y: 2.81 in, A: 4.21 in^2, Ix: 28.6 in^4, Iy: 5.1 in^4, Iz: 3.22 in^4, J: 0.183 in^4, Cw: 0.7 in^6, beta_w: 5.53 in, Fy: 50 ksi, L: 3.25 in, loads: service, Fu: 62 ksi, Ae_net: 2.9 in^2, P: -45 kip, Mx: -24 kip*in, Mx2: 0.57 kip*in}
  expect: {status: pass, utilization: 0.760956, axial_capacity: 92.03307 kip, tension_capacity: 89.9 kip, moment_capacity_x: 92.16596 kip*in, moment_capacity_y: 59.00167 kip*in, moment_capacity_w: 148.282 kip*in, moment_capacity_z: 60.47101 kip*in, shear_capacity_x: 25.96886 kip, shear_capacity_y: 51.93772 kip}
- name: 5 by 3 in, 50 ksi, compression, bending about x and y, braced throughout, geometric axes
  origin: computed
  given: {b: 5 in, d: 3 in, t: 0.4591 in, x: 0.735 in, y: 1.73 in, A: 3.46 in^2, Ix: 8.79 in^4, Iy: 2.41 in^4, Iz: 1.46 in^4, J: 0.243 in^4, Cw: 0.349 in^6, beta_w: 2.97 in, Fy: 50 ksi, L: 1.15 in, loads: factored, Lx: 1.1 in, Ly: 0.32 in, Lz: 2.2 in, Lb: 0 in, Kx: 0.8, axes: geometric, P: 93.35 kip, Mx: 59 kip*in, Mx2: 28 kip*in, My: -22 kip*in, My2: 25 kip*in}
  expect: {status: fail, utilization: 1.273322, axial_capacity: 155.5844 kip, moment_capacity_x: 181.445 kip*in, moment_capacity_y: 71.82119 kip*in, shear_capacity_x: 37.1871 kip, shear_capacity_y: 61.9785 kip}
- name: 4 by 4 in, 50 ksi, tension, bending about y, geometric axes
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.306 in, x: 1.11 in, y: 1.11 in, A: 2.35 in^2, Ix: 3.65 in^4, Iy: 3.65 in^4, Iz: 1.47 in^4, J: 0.0735 in^4, Cw: 0.0906 in^6, Fy: 50 ksi, L: 0.726 in, loads: service, Cb: 2.5, Ky: 0.8, axes: geometric, P: -35.9 kip, My: -11 kip*in, My2: -5.5 kip*in}
  expect: {status: pass, utilization: 0.7526552, axial_capacity: 62.99726 kip, tension_capacity: 70.35928 kip, moment_capacity_x: 43.97608 kip*in, moment_capacity_y: 45.37638 kip*in, shear_capacity_x: 21.98802 kip, shear_capacity_y: 21.98802 kip}
- name: 4 by 4 in, 36 ksi, bending about x, geometric axes
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.137 in, x: 1.05 in, y: 1.05 in, A: 1.08 in^2, Ix: 1.74 in^4, Iy: 1.74 in^4, Iz: 0.696 in^4, J: 0.00674 in^4, Cw: 0.00868 in^6, Fy: 36 ksi, L: 3.01 in, loads: service, Lx: 2.4 in, axes: geometric, Mx: -0.82 kip*in}
  expect: {status: pass, utilization: 0.05374268, axial_capacity: 12.84087 kip, moment_capacity_x: 15.25789 kip*in, moment_capacity_y: 6.824616 kip*in, shear_capacity_x: 7.087904 kip, shear_capacity_y: 7.087904 kip}
- name: 6 by 4 in, 50 ksi, compression, space truss
  origin: computed
  given: {b: 6 in, d: 4 in, t: 0.2752 in, x: 0.904 in, y: 1.9 in, A: 2.68 in^2, Ix: 10.1 in^4, Iy: 3.73 in^4, Iz: 2.1 in^4, J: 0.0676 in^4, Cw: 0.15 in^6, beta_w: 3.14 in, Fy: 50 ksi, L: 3.975 in, loads: factored, Lz: 3.1 in, strut: space-truss, connected_leg: short, P: 20.31 kip}
  expect: {status: pass, utilization: 0.2999288, axial_capacity: 67.71607 kip, moment_capacity_x: 68.61502 kip*in, moment_capacity_y: 60.11617 kip*in, moment_capacity_w: 113.7046 kip*in, moment_capacity_z: 62.73359 kip*in, shear_capacity_x: 29.7216 kip, shear_capacity_y: 44.5824 kip}
- name: 5 by 3 in, 36 ksi, tension, bending about y, shear, planar truss, sway
  origin: computed
  given: {b: 5 in, d: 3 in, t: 0.3577 in, x: 0.697 in, y: 1.7 in, A: 2.73 in^2, Ix: 7.07 in^4, Iy: 1.96 in^4, Iz: 1.17 in^4, J: 0.117 in^4, Cw: 0.171 in^6, beta_w: 2.98 in, Fy: 36 ksi, L: 3.284 in, loads: factored, Cb: 2.5, Kx: 2, sway_x: yes, Ky: 2, sway_y: yes, strut: planar-truss, connected_leg: short, P: -42.1 kip, My: 6.8 kip*in, Vy: -17 kip}
  expect: {status: pass, utilization: 0.6401015, axial_capacity: 62.8097 kip, tension_capacity: 88.452 kip, moment_capacity_x: 55.54167 kip*in, moment_capacity_y: 33.29576 kip*in, moment_capacity_w: 116.5655 kip*in, moment_capacity_z: 34.67134 kip*in, shear_capacity_x: 20.86106 kip, shear_capacity_y: 34.76844 kip}
- name: 6 by 6 in, 70 ksi, bending about y, geometric axes, second-order forces
  origin: computed
  given: {b: 6 in, d: 6 in, t: 0.3857 in, x: 1.64 in, y: 1.64 in, A: 4.48 in^2, Ix: 15.8 in^4, Iy: 15.8 in^4, Iz: 6.36 in^4, J: 0.222 in^4, Cw: 0.624 in^6, Fy: 70 ksi, L: 2.34 in, loads: factored, analysis: second-order, axes: geometric, My: 44 kip*in, My2: 45 kip*in}
  expect: {status: pass, utilization: 0.2210255, axial_capacity: 197.0417 kip, moment_capacity_x: 202.9383 kip*in, moment_capacity_y: 203.5964 kip*in, shear_capacity_x: 87.47676 kip, shear_capacity_y: 87.47676 kip}
- name: 4 by 4 in, 36 ksi, compression, bending about y
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.1555 in, x: 1.06 in, y: 1.06 in, A: 1.22 in^2, Ix: 1.96 in^4, Iy: 1.96 in^4, Iz: 0.785 in^4, J: 0.00983 in^4, Cw: 0.0126 in^6, Fy: 36 ksi, L: 6.7 in, loads: factored, Lb: 1.9 in, P: 7.216 kip, My: -2.7 kip*in, My2: 2.2 kip*in}
  expect: {status: pass, utilization: 0.4570519, axial_capacity: 24.05228 kip, moment_capacity_x: 15.07294 kip*in, moment_capacity_y: 15.07294 kip*in, moment_capacity_w: 31.90396 kip*in, moment_capacity_z: 16.00496 kip*in, shear_capacity_x: 12.09168 kip, shear_capacity_y: 12.09168 kip}
- name: 4 by 3.5 in, 50 ksi, compression, bending about y, shear, sway
  origin: computed
  given: {b: 4 in, d: 3.5 in, t: 0.1816 in, x: 0.884 in, y: 1.13 in, A: 1.33 in^2, Ix: 2.17 in^4, Iy: 1.56 in^4, Iz: 0.726 in^4, J: 0.0146 in^4, Cw: 0.0165 in^6, beta_w: 0.87 in, Fy: 50 ksi, L: 6.81 in, loads: service, Lz: 13 in, Lb: 3.2 in, Kx: 1.2, sway_x: yes, P: 9.288 kip, Vx: -5.7 kip, My: 3 kip*in, My2: -1.2 kip*in}
  expect: {status: pass, utilization: 0.6674041, axial_capacity: 20.63978 kip, moment_capacity_x: 14.86894 kip*in, moment_capacity_y: 15.16476 kip*in, moment_capacity_w: 27.60981 kip*in, moment_capacity_z: 15.74977 kip*in, shear_capacity_x: 11.41796 kip, shear_capacity_y: 13.0491 kip}
- name: 5 by 3 in, 65 ksi, compression, space truss, sway
  origin: computed
  given: {b: 5 in, d: 3 in, t: 0.3119 in, x: 0.68 in, y: 1.68 in, A: 2.4 in^2, Ix: 6.25 in^4, Iy: 1.74 in^4, Iz: 1.04 in^4, J: 0.0778 in^4, Cw: 0.115 in^6, beta_w: 2.99 in, Fy: 65 ksi, L: 2.3 in, loads: service, Ky: 1.2, sway_y: yes, strut: space-truss, P: 8.587 kip}
  expect: {status: pass, utilization: 0.1510085, axial_capacity: 56.86434 kip, moment_capacity_x: 50.90693 kip*in, moment_capacity_y: 35.24895 kip*in, moment_capacity_w: 91.42229 kip*in, moment_capacity_z: 36.71533 kip*in, shear_capacity_x: 21.85168 kip, shear_capacity_y: 36.41946 kip}
- name: 8 by 4 in, 50 ksi, compression, bending about x and y
  origin: computed
  given: {b: 8 in, d: 4 in, t: 0.3669 in, x: 0.808 in, y: 2.81 in, A: 4.27 in^2, Ix: 29 in^4, Iy: 5.17 in^4, Iz: 3.27 in^4, J: 0.192 in^4, Cw: 0.731 in^6, beta_w: 5.53 in, Fy: 50 ksi, L: 5.91 in, loads: factored, Kx: 0.8, P: 63.69 kip, Mx: 52 kip*in, Mx2: 27 kip*in, My: -37 kip*in, My2: -17 kip*in}
  expect: {status: pass, utilization: 0.6731514, axial_capacity: 141.543 kip, moment_capacity_x: 143.8011 kip*in, moment_capacity_y: 86.40556 kip*in, moment_capacity_w: 234.6348 kip*in, moment_capacity_z: 92.29453 kip*in, shear_capacity_x: 39.6252 kip, shear_capacity_y: 79.2504 kip}
- name: 4 by 4 in, 50 ksi, compression, bending about y, braced throughout
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.3709 in, x: 1.14 in, y: 1.14 in, A: 2.83 in^2, Ix: 4.32 in^4, Iy: 4.32 in^4, Iz: 1.76 in^4, J: 0.13 in^4, Cw: 0.157 in^6, Fy: 50 ksi, L: 3.67 in, loads: factored, Ly: 1.9 in, Lb: 0 in, Kx: 0.8, P: 76.33 kip, My: -22 kip*in}
  expect: {status: pass, utilization: 0.8115224, axial_capacity: 127.221 kip, moment_capacity_x: 72.97712 kip*in, moment_capacity_y: 72.97712 kip*in, moment_capacity_w: 172.1725 kip*in, moment_capacity_z: 73.68797 kip*in, shear_capacity_x: 40.0572 kip, shear_capacity_y: 40.0572 kip}
- name: 6 by 6 in, 65 ksi, tension, bending about x and y, space truss, second-order forces
  origin: computed
  given: {b: 6 in, d: 6 in, t: 0.6281 in, x: 1.73 in, y: 1.73 in, A: 7.14 in^2, Ix: 24.3 in^4, Iy: 24.3 in^4, Iz: 9.92 in^4, J: 0.939 in^4, Cw: 2.53 in^6, Fy: 65 ksi, L: 5.42 in, loads: factored, Lx: 5.4 in, Lb: 4.1 in, analysis: second-order, strut: space-truss, connected_leg: short, P: -43.4 kip, Mx: -38 kip*in, Mx2: -1.3 kip*in, My: 65 kip*in, My2: 68 kip*in}
  expect: {status: pass, utilization: 0.236465, axial_capacity: 288.6505 kip, tension_capacity: 417.69 kip, moment_capacity_x: 353.9805 kip*in, moment_capacity_y: 353.9805 kip*in, moment_capacity_w: 844.2004 kip*in, moment_capacity_z: 355.7932 kip*in, shear_capacity_x: 132.2779 kip, shear_capacity_y: 132.2779 kip}
- name: 4 by 4 in, 36 ksi, compression, bending about y, braced throughout, geometric axes
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.1128 in, x: 1.04 in, y: 1.04 in, A: 0.89 in^2, Ix: 1.44 in^4, Iy: 1.44 in^4, Iz: 0.578 in^4, J: 0.00377 in^4, Cw: 0.00489 in^6, Fy: 36 ksi, L: 4.51 in, loads: service, Lb: 0 in, axes: geometric, P: 0.7145 kip, My: 1.4 kip*in}
  expect: {status: pass, utilization: 0.3735216, axial_capacity: 8.931523 kip, moment_capacity_x: 4.769896 kip*in, moment_capacity_y: 4.769896 kip*in, shear_capacity_x: 5.62842 kip, shear_capacity_y: 5.62842 kip}
- name: a truss member with a slenderness of 200
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.5 in, A: 3.75 in^2, Ix: 5.4 in^4, Iy: 5.4 in^4, Iz: 2.4 in^4, Fy: 36 ksi, loads: service, strut: planar-truss, L: 161.28 in, P: 1 kip}
  expect: {status: pass, slenderness: 200}
  broken: []
- name: a truss member that is too slender
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.5 in, A: 3.75 in^2, Ix: 5.4 in^4, Iy: 5.4 in^4, Iz: 2.4 in^4, Fy: 36 ksi, loads: service, strut: planar-truss, L: 162 in, P: 1 kip}
  expect: {status: out-of-scope}
  broken: [truss_range, slenderness_range]
- name: a tie that is too slender for E5
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.5 in, A: 3.75 in^2, Ix: 5.4 in^4, Iy: 5.4 in^4, Iz: 2.4 in^4, Fy: 36 ksi, loads: service, strut: planar-truss, L: 241 in, P: -1 kip}
  expect: {status: pass}
  broken: [slenderness_range, tie_slenderness]
- name: legs in the ratio 1.7
  origin: computed
  given: {b: 5.1 in, d: 3 in, t: 0.5 in, strut: planar-truss, P: 1 kip, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: out-of-scope}
  broken: [truss_range]
- name: a truss member with a moment
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.5 in, A: 3.75 in^2, Ix: 5.4 in^4, Iy: 5.4 in^4, Iz: 2.4 in^4, Fy: 36 ksi, loads: service, strut: space-truss, L: 60 in, P: 1 kip, My: 1 kip*in}
  expect: {status: out-of-scope}
  broken: [truss_unbent]
- name: a strut with no moment
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.5 in, A: 3.75 in^2, Ix: 5.4 in^4, Iy: 5.4 in^4, Iz: 2.4 in^4, Fy: 36 ksi, loads: service, L: 60 in, P: 1 kip}
  expect: {status: pass}
  broken: [strut_is_concentric]
- name: a strut with a moment about x
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.5 in, A: 3.75 in^2, Ix: 5.4 in^4, Iy: 5.4 in^4, Iz: 2.4 in^4, Fy: 36 ksi, loads: service, L: 60 in, P: 1 kip, Mx: 1 kip*in}
  expect: {status: pass}
  broken: []
- name: a strut with a moment about y
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.5 in, A: 3.75 in^2, Ix: 5.4 in^4, Iy: 5.4 in^4, Iz: 2.4 in^4, Fy: 36 ksi, loads: service, L: 60 in, P: 1 kip, My: 1 kip*in}
  expect: {status: pass}
  broken: []
- name: geometric axes with compression
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.5 in, A: 3.75 in^2, Ix: 5.4 in^4, Iy: 5.4 in^4, Iz: 2.4 in^4, Fy: 36 ksi, loads: service, L: 60 in, axes: geometric, P: 1 kip, Mx: 1 kip*in}
  expect: {status: out-of-scope}
  broken: [geometric_range]
- name: geometric axes with two moments
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.5 in, A: 3.75 in^2, Ix: 5.4 in^4, Iy: 5.4 in^4, Iz: 2.4 in^4, Fy: 36 ksi, loads: service, L: 60 in, axes: geometric, Mx: 1 kip*in, My: 1 kip*in}
  expect: {status: out-of-scope}
  broken: [geometric_range]
- name: geometric axes with unequal legs
  origin: computed
  given: {b: 5 in, d: 3 in, t: 0.5 in, axes: geometric, Mx: 1 kip*in, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: out-of-scope}
  broken: [geometric_range]
- name: on the Euler limit, with a moment about x
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.5 in, A: 3.75 in^2, Ix: 5.4 in^4, Iy: 5.4 in^4, Iz: 2.4 in^4, Fy: 36 ksi, loads: service, L: 120 in, Lb: 0 in, axes: geometric, P: 29.8144299616 kip, Mx: 1 kip*in}
  expect: {status: fail}
  broken: [euler]
- name: on the Euler limit, with a moment about y
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.5 in, A: 3.75 in^2, Ix: 5.4 in^4, Iy: 5.4 in^4, Iz: 2.4 in^4, Fy: 36 ksi, loads: service, L: 120 in, Lb: 0 in, axes: geometric, P: 29.8144299616 kip, My: 1 kip*in}
  expect: {status: fail}
  broken: [euler]
- name: sway with K of 1
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.5 in, A: 3.75 in^2, Ix: 5.4 in^4, Iy: 5.4 in^4, Iz: 2.4 in^4, Fy: 36 ksi, loads: service, L: 60 in, sway_y: yes, Mx: 1 kip*in}
  expect: {status: out-of-scope}
  broken: [frame_y.sway_length]
- name: the legs the other way round
  origin: computed
  given: {b: 3 in, d: 5 in, t: 0.5 in, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: invalid}
- name: a centroid at half the short leg
  origin: computed
  given: {b: 5 in, d: 3 in, t: 0.5 in, x: 1.5 in, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: invalid}
- name: a centroid at half the long leg
  origin: computed
  given: {b: 5 in, d: 3 in, t: 0.5 in, y: 2.5 in, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: invalid}
- name: a centroid near half of each leg
  origin: computed
  given: {b: 5 in, d: 3 in, t: 0.5 in, x: 1.495 in, y: 2.49 in, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: computed}
- name: Iz that is not the least
  origin: computed
  given: {b: 5 in, d: 3 in, t: 0.5 in, Iy: 2.5 in^4, Iz: 2.5 in^4, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: invalid}
- name: a section from its plates
  origin: computed
  given: {b: 8 in, d: 4 in, t: 0.5 in, Fy: 36 ksi, L: 60 in, loads: service}
  expect: {A: 5.75 in^2, x: 0.8586957 in, y: 2.858696 in, Ix: 38.48936 in^4, Iy: 6.739357 in^4, Iz: 4.300961 in^4, J: 0.4791667 in^4, Cw: 1.799371 in^6, beta_w: 5.501708 in}
- name: a long member of a space truss, where 45 + 120/1.2 is 145
  given: {b: 4 in, d: 4 in, t: 0.5 in, A: 3.75 in^2, Ix: 5.4 in^4, Iy: 5.4 in^4, Iz: 2.4 in^4, Fy: 36 ksi, loads: service, strut: space-truss, L: 120 in, P: 1 kip}
  expect: {status: pass, slenderness: 145}
