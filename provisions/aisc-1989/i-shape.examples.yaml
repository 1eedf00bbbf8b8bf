- name: a loaded span's diagram
  given: {section: W10x33, Fy: 50 ksi, L: 30 ft, Mx: 20 kip*ft, loads: service, diagram_A: 0.6, diagram_B: 0.9, diagram_C: 0.8}
  expect: {gradient.Cb: 1}
  tolerance: 1e-5
- name: part of a diagram
  given: {section: W10x33, Fy: 50 ksi, L: 30 ft, Mx: 20 kip*ft, loads: service, diagram_A: 0.6}
  expect: {status: invalid}
- name: moment capacity x, Fbx
  origin: published
  source: "AISC Manual, ASD, 9th edition, page 2-6, Example 2, by way of STAAD (V. AISC ASD - Wide Flange Beam Load Capacity 2)"
  given: {d: 16 in, bf: 7 in, tf: 0.505 in, tw: 0.305 in, kdes: 0.907 in, A: 11.8 in^2, Ix: 518 in^4, Iy: 28.9 in^4, Sx: 64.7 in^3, Sy: 8.25 in^3, Zx: 73 in^3, Zy: 12.7 in^3, J: 0.794 in^4, Cw: 1730 in^6, Fy: 36 ksi, L: 9 ft, loads: service}
  expect: {moment_capacity_x: 116.5 kip-ft, Fbx: 21.60 ksi}
  tolerance: 0.01
- name: utilization
  origin: published
  source: "AISC Manual, ASD, 9th edition, page 2-34, Example 5, by way of STAAD (V. AISC ASD - Beam Load Capacity 3)"
  given: {d: 10.1 in, bf: 8.02 in, tf: 0.62 in, tw: 0.35 in, kdes: 1.12 in, A: 13.3 in^2, Ix: 248 in^4, Iy: 53.4 in^4, Sx: 49.1 in^3, Sy: 13.3 in^3, Zx: 54.9 in^3, Zy: 20.3 in^3, J: 1.51 in^4, Cw: 1200 in^6, Fy: 36 ksi, L: 6 ft, Vy: 51 kip, loads: service}
  expect: {utilization: 1.002}
  tolerance: 0.01
- name: Fa
  origin: published
  source: "AISC Manual, ASD, 9th edition, pages 3-6 and 3-7, Example 3, by way of CSI (SAP2000 Software Verification, AISC ASD-89 Example 002)"
  given: {d: 13.1 in, bf: 12.3 in, tf: 1.11 in, tw: 0.71 in, kdes: 1.7 in, A: 35.3 in^2, Ix: 1070 in^4, Iy: 345 in^4, Sx: 163 in^3, Sy: 56 in^3, Zx: 186 in^3, Zy: 85.4 in^3, J: 12.9 in^4, Cw: 12400 in^6, Fy: 36 ksi, L: 15 ft, Kx: 2.13, sway_x: yes, Ly: 1 ft, P: 560 kip, loads: service}
  expect: {Fa: 16.47 ksi}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "Gere, Mechanics of Materials, Example 11-5, by way of FOSSEE/Python-Textbook-Companions (Mechanics_of_Materials/chapter11.ipynb)"
  given: {d: 10.2 in, bf: 10.1 in, tf: 0.68 in, tw: 0.42 in, kdes: 1.18 in, A: 17.6 in^2, Ix: 341 in^4, Iy: 116 in^4, Sx: 66.7 in^3, Sy: 23 in^3, Zx: 74.6 in^3, Zy: 35 in^3, J: 2.48 in^4, Cw: 2640 in^6, Fy: 36 ksi, L: 24 ft, loads: service}
  expect: {axial_capacity: 201 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "Gere, Mechanics of Materials, Example 11-5, by way of FOSSEE/Python-Textbook-Companions (Mechanics_of_Materials/chapter11.ipynb)"
  given: {d: 10.2 in, bf: 10.1 in, tf: 0.68 in, tw: 0.42 in, kdes: 1.18 in, A: 17.6 in^2, Ix: 341 in^4, Iy: 116 in^4, Sx: 66.7 in^3, Sy: 23 in^3, Zx: 74.6 in^3, Zy: 35 in^3, J: 2.48 in^4, Cw: 2640 in^6, Fy: 36 ksi, L: 25 ft, loads: service}
  expect: {axial_capacity: 190 kip}
  tolerance: 0.01
- name: utilization
  origin: published
  source: "Hibbeler, Mechanics of Materials, Example 13.11, by way of FOSSEE/Python-Textbook-Companions (Mechanics_of_Materials/Chapter13.ipynb)"
  given: {d: 6.2 in, bf: 6.02 in, tf: 0.365 in, tw: 0.26 in, kdes: 0.615 in, A: 5.87 in^2, Ix: 41.4 in^4, Iy: 13.3 in^4, Sx: 13.4 in^3, Sy: 4.41 in^3, Zx: 14.9 in^3, Zy: 6.72 in^3, J: 0.24 in^4, Cw: 113 in^6, Fy: 36 ksi, L: 15 ft, P: 8.43 kip, Mx: 252.9 kip*in, loads: service}
  expect: {utilization: 1.0}
  tolerance: 0.02
- name: axial capacity
  origin: published
  source: "Gere, Mechanics of Materials, Example 11-5, by way of FOSSEE/Python-Textbook-Companions (Mechanics_of_Materials/chapter11.ipynb)"
  given: {d: 10.2 in, bf: 10.1 in, tf: 0.68 in, tw: 0.42 in, kdes: 1.18 in, A: 17.6 in^2, Ix: 341 in^4, Iy: 116 in^4, Sx: 66.7 in^3, Sy: 23 in^3, Zx: 74.6 in^3, Zy: 35 in^3, J: 2.48 in^4, Cw: 2640 in^6, Fy: 36 ksi, L: 24.4 ft, loads: service}
  expect: {axial_capacity: 194 kip}
  tolerance: 0.01
- name: combined loads 1
  origin: computed
  given: {d: 7.89 in, bf: 3.94 in, tf: 0.07107 in, tw: 0.05894 in, kdes: 0.1751 in, A: 1.026 in^2, Ix: 10.68 in^4, Iy: 0.7246 in^4, Sx: 2.708 in^3, Sy: 0.3675 in^3, Zx: 3.075 in^3, Zy: 0.5755 in^3, J: 0.001775 in^4, Cw: 10.71 in^6, Fy: 36 ksi, L: 212.2 in, loads: service, Lx: 198.5 in, Cb: 2.04, Fu: 50.36 ksi, Ae_net: 0.947 in^2, P: 0.6048 kip, Mx: -4.885 kip*in, Vx: -4.68 kip, My: -0.6184 kip*in, Vy: 1.605 kip}
  expect: {status: pass, utilization: 0.8704866, axial_capacity: 2.403027 kip, moment_capacity_y: 6.184392 kip*in, moment_capacity_x: 10.39977 kip*in, shear_capacity_x: 5.376303 kip, shear_capacity_y: 2.197377 kip}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {d: 42.9 in, bf: 15.8 in, tf: 1.22 in, tw: 0.71 in, kdes: 2.01 in, A: 67.8 in^2, Ix: 20800 in^4, Iy: 796 in^4, Sx: 971 in^3, Sy: 101 in^3, Zx: 1100 in^3, Zy: 157 in^3, J: 24.9 in^4, Cw: 346000 in^6, Fy: 50 ksi, L: 454 in, loads: service, Ly: 85.4 in, analysis: second-order, Fu: 77.99 ksi, Ae_net: 54.45 in^2, P: 183.7 kip, Vy: 250.9 kip}
  expect: {status: pass, utilization: 0.463311, axial_capacity: 1644.121 kip, moment_capacity_y: 3787.5 kip*in, moment_capacity_x: 32043 kip*in, shear_capacity_x: 514.0267 kip, shear_capacity_y: 541.5369 kip}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {d: 5.99 in, bf: 5.99 in, tf: 0.26 in, tw: 0.23 in, kdes: 0.51 in, A: 4.43 in^2, Ix: 29.1 in^4, Iy: 9.32 in^4, Sx: 9.72 in^3, Sy: 3.11 in^3, Zx: 10.8 in^3, Zy: 4.75 in^3, J: 0.101 in^4, Cw: 76.5 in^6, Fy: 70 ksi, L: 34.6 in, loads: service, Ly: 6.144 in, sway_x: yes, Kx: 1.534, P: 40.02 kip, Mx: 154.8 kip*in}
  expect: {status: pass, utilization: 0.5971495, axial_capacity: 171.6638 kip, moment_capacity_y: 129.9925 kip*in, moment_capacity_x: 406.2787 kip*in, shear_capacity_x: 58.14293 kip, shear_capacity_y: 38.5756 kip}
  tolerance: 0.00001
