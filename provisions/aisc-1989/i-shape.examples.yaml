- name: beam, 9 ft, ASD
  origin: published
  source: "AISC Manual, ASD, 9th edition, page 2-6, Example 2, by way of STAAD (V. AISC ASD - Wide Flange Beam Load Capacity 2)"
  given: {d: 16 in, bf: 7 in, tf: 0.505 in, tw: 0.305 in, kdes: 0.907 in, A: 11.8 in^2, Ix: 518 in^4, Iy: 28.9 in^4, Sx: 64.7 in^3, Sy: 8.25 in^3, Zx: 73 in^3, Zy: 12.7 in^3, J: 0.794 in^4, Cw: 1730 in^6, Fy: 36 ksi, L: 9 ft, loads: service}
  expect: {moment_capacity_x: 116.5 kip-ft, Fbx: 21.60 ksi}
  tolerance: 0.01
- name: utilization, 6 ft, ASD
  origin: published
  source: "AISC Manual, ASD, 9th edition, page 2-34, Example 5, by way of STAAD (V. AISC ASD - Beam Load Capacity 3)"
  given: {d: 10.1 in, bf: 8.02 in, tf: 0.62 in, tw: 0.35 in, kdes: 1.12 in, A: 13.3 in^2, Ix: 248 in^4, Iy: 53.4 in^4, Sx: 49.1 in^3, Sy: 13.3 in^3, Zx: 54.9 in^3, Zy: 20.3 in^3, J: 1.51 in^4, Cw: 1200 in^6, Fy: 36 ksi, L: 6 ft, Vy: 51 kip, loads: service}
  expect: {utilization: 1.002}
  tolerance: 0.01
- name: column, 15 ft, ASD
  origin: published
  source: "AISC Manual, ASD, 9th edition, pages 3-6 and 3-7, Example 3, by way of CSI (SAP2000 Software Verification, AISC ASD-89 Example 002)"
  given: {d: 13.1 in, bf: 12.3 in, tf: 1.11 in, tw: 0.71 in, kdes: 1.7 in, A: 35.3 in^2, Ix: 1070 in^4, Iy: 345 in^4, Sx: 163 in^3, Sy: 56 in^3, Zx: 186 in^3, Zy: 85.4 in^3, J: 12.9 in^4, Cw: 12400 in^6, Fy: 36 ksi, L: 15 ft, Kx: 2.13, sway_x: yes, Ly: 1 ft, P: 560 kip, loads: service}
  expect: {Fa: 16.47 ksi}
  tolerance: 0.01
- name: column, 24 ft, ASD
  origin: published
  source: "Gere, Mechanics of Materials, Example 11-5, by way of FOSSEE/Python-Textbook-Companions (Mechanics_of_Materials/chapter11.ipynb)"
  given: {d: 10.2 in, bf: 10.1 in, tf: 0.68 in, tw: 0.42 in, kdes: 1.18 in, A: 17.6 in^2, Ix: 341 in^4, Iy: 116 in^4, Sx: 66.7 in^3, Sy: 23 in^3, Zx: 74.6 in^3, Zy: 35 in^3, J: 2.48 in^4, Cw: 2640 in^6, Fy: 36 ksi, L: 24 ft, loads: service}
  expect: {axial_capacity: 201 kip}
  tolerance: 0.01
- name: column, 25 ft, ASD
  origin: published
  source: "Gere, Mechanics of Materials, Example 11-5, by way of FOSSEE/Python-Textbook-Companions (Mechanics_of_Materials/chapter11.ipynb)"
  given: {d: 10.2 in, bf: 10.1 in, tf: 0.68 in, tw: 0.42 in, kdes: 1.18 in, A: 17.6 in^2, Ix: 341 in^4, Iy: 116 in^4, Sx: 66.7 in^3, Sy: 23 in^3, Zx: 74.6 in^3, Zy: 35 in^3, J: 2.48 in^4, Cw: 2640 in^6, Fy: 36 ksi, L: 25 ft, loads: service}
  expect: {axial_capacity: 190 kip}
  tolerance: 0.01
- name: utilization, 15 ft, ASD
  origin: published
  source: "Hibbeler, Mechanics of Materials, Example 13.11, by way of FOSSEE/Python-Textbook-Companions (Mechanics_of_Materials/Chapter13.ipynb)"
  given: {d: 6.2 in, bf: 6.02 in, tf: 0.365 in, tw: 0.26 in, kdes: 0.615 in, A: 5.87 in^2, Ix: 41.4 in^4, Iy: 13.3 in^4, Sx: 13.4 in^3, Sy: 4.41 in^3, Zx: 14.9 in^3, Zy: 6.72 in^3, J: 0.24 in^4, Cw: 113 in^6, Fy: 36 ksi, L: 15 ft, P: 8.43 kip, Mx: 252.9 kip*in, loads: service}
  expect: {utilization: 1.0}
  tolerance: 0.02
- name: column, 24.4 ft, ASD
  origin: published
  source: "Gere, Mechanics of Materials, Example 11-5, by way of FOSSEE/Python-Textbook-Companions (Mechanics_of_Materials/chapter11.ipynb)"
  given: {d: 10.2 in, bf: 10.1 in, tf: 0.68 in, tw: 0.42 in, kdes: 1.18 in, A: 17.6 in^2, Ix: 341 in^4, Iy: 116 in^4, Sx: 66.7 in^3, Sy: 23 in^3, Zx: 74.6 in^3, Zy: 35 in^3, J: 2.48 in^4, Cw: 2640 in^6, Fy: 36 ksi, L: 24.4 ft, loads: service}
  expect: {axial_capacity: 194 kip}
  tolerance: 0.01
- name: 24 by 17 in, 70 ksi, compression, bending about x and y, shear
  origin: computed
  given: {d: 24 in, bf: 17 in, tf: 1.001 in, tw: 0.7126 in, kdes: 1.3 in, A: 49.8 in^2, Ix: 5140 in^4, Iy: 820 in^4, Sx: 429 in^3, Sy: 96.5 in^3, Zx: 478 in^3, Zy: 147 in^3, J: 14.1 in^4, Cw: 108000 in^6, Fy: 70 ksi, L: 20.1 in, loads: service, Lb: 6.7 in, P: 164.3 kip, Mx: -6800 kip*in, Mx2: -1100 kip*in, Vx: -240 kip, My: 1500 kip*in, My2: 1800 kip*in}
  expect: {status: pass, utilization: 0.9015401, Q: 0.9951488, Fa: 41.22748 ksi, axial_capacity: 2053.128 kip, moment_capacity_x: 18018 kip*in, moment_capacity_y: 4053 kip*in, shear_capacity_x: 635.3013 kip, shear_capacity_y: 478.8672 kip}
- name: 10 by 3.6 in, 50 ksi, tension, bending about x and y
  origin: computed
  given: {d: 10 in, bf: 3.6 in, tf: 0.06495 in, tw: 0.2008 in, kdes: 0.36 in, A: 2.52 in^2, Ix: 29.4 in^4, Iy: 0.514 in^4, Sx: 5.88 in^3, Sy: 0.286 in^3, Zx: 7.58 in^3, Zy: 0.533 in^3, J: 0.0273 in^4, Cw: 12.7 in^6, Fy: 50 ksi, L: 1.54 in, loads: service, Fu: 62 ksi, Ae_net: 1.8 in^2, P: -21.8 kip, Mx: -32 kip*in, My: -0.6 kip*in, My2: -0.61 kip*in}
  expect: {status: pass, utilization: 0.7607812, Q: 0.566942, Fa: 16.91207 ksi, axial_capacity: 42.61842 kip, tension_capacity: 55.8 kip, moment_capacity_x: 120.3492 kip*in, moment_capacity_y: 5.853719 kip*in, shear_capacity_x: 6.2352 kip, shear_capacity_y: 40.16 kip}
- name: 18 by 8.4 in, 36 ksi, compression, bending about x and y, braced throughout
  origin: computed
  given: {d: 18 in, bf: 8.4 in, tf: 0.2743 in, tw: 0.2636 in, kdes: 0.57 in, A: 9.28 in^2, Ix: 484 in^4, Iy: 27.1 in^4, Sx: 53.8 in^3, Sy: 6.46 in^3, Zx: 61.6 in^3, Zy: 10 in^3, J: 0.237 in^4, Cw: 2130 in^6, Fy: 36 ksi, L: 5.19 in, loads: service, Lx: 2.2 in, Ly: 1.4 in, Lb: 0 in, P: 76.86 kip, Mx: 330 kip*in, Mx2: -320 kip*in, My: -60 kip*in, My2: 14 kip*in}
  expect: {status: fail, utilization: 1.153084, Q: 0.853207, Fa: 18.40409 ksi, axial_capacity: 170.7899 kip, moment_capacity_x: 1162.08 kip*in, moment_capacity_y: 143.1753 kip*in, shear_capacity_x: 44.2391 kip, shear_capacity_y: 63.3386 kip}
- name: 18 by 5.5 in, 65.3 ksi, tension, bending about y, shear
  origin: computed
  given: {d: 18 in, bf: 5.5 in, tf: 0.3718 in, tw: 0.5453 in, kdes: 0.67 in, A: 13.6 in^2, Ix: 557 in^4, Iy: 10.6 in^4, Sx: 61.9 in^3, Sy: 3.84 in^3, Zx: 77.3 in^3, Zy: 6.93 in^3, J: 1.18 in^4, Cw: 820 in^6, Fy: 65.3 ksi, L: 1.89 in, loads: service, Lz: 1.9 in, Fu: 82 ksi, Ae_net: 9.5 in^2, P: -238 kip, Vx: 33 kip, My: 17 kip*in, Vy: 190 kip}
  expect: {status: pass, utilization: 0.7410925, Q: 0.994185, Fa: 38.74334 ksi, axial_capacity: 526.9094 kip, tension_capacity: 389.5 kip, moment_capacity_x: 2425.242 kip*in, moment_capacity_y: 150.4512 kip*in, shear_capacity_x: 71.21705 kip, shear_capacity_y: 256.3782 kip}
- name: 10 by 6.9 in, 65.3 ksi, compression, bending about x and y, sway
  origin: computed
  given: {d: 10 in, bf: 6.9 in, tf: 0.4268 in, tw: 0.09664 in, kdes: 0.73 in, A: 6.85 in^2, Ix: 143 in^4, Iy: 23.4 in^4, Sx: 28.6 in^3, Sy: 6.77 in^3, Zx: 30.6 in^3, Zy: 10.2 in^3, J: 0.362 in^4, Cw: 535 in^6, Fy: 65.3 ksi, L: 3.19 in, loads: service, Lx: 2.7 in, Lz: 7.4 in, Kx: 2, sway_x: yes, Ky: 2, sway_y: yes, P: 146.9 kip, Mx: -440 kip*in, Mx2: -4.9 kip*in, My: 86 kip*in}
  expect: {status: fail, utilization: 1.310579, Q: 0.9219491, Fa: 35.74967 ksi, axial_capacity: 244.8853 kip, moment_capacity_x: 1120.548 kip*in, moment_capacity_y: 265.2486 kip*in, shear_capacity_x: 102.5617 kip, shear_capacity_y: 8.204961 kip}
- name: 24 by 11 in, 50 ksi, tension, bending about x and y
  origin: computed
  given: {d: 24 in, bf: 11 in, tf: 0.4073 in, tw: 0.4039 in, kdes: 0.71 in, A: 18.4 in^2, Ix: 1680 in^4, Iy: 90.5 in^4, Sx: 140 in^3, Sy: 16.5 in^3, Zx: 161 in^3, Zy: 25.6 in^3, J: 1.05 in^4, Cw: 12600 in^6, Fy: 50 ksi, L: 1.96 in, loads: service, Lx: 0.64 in, Lz: 4.8 in, P: -255 kip, Mx: -740 kip*in, Mx2: -860 kip*in, My: 83 kip*in}
  expect: {status: pass, utilization: 0.8351593, Q: 0.8411612, Fa: 25.14459 ksi, axial_capacity: 462.6605 kip, tension_capacity: 552 kip, moment_capacity_x: 4191.401 kip*in, moment_capacity_y: 493.9865 kip*in, shear_capacity_x: 119.4747 kip, shear_capacity_y: 175.2504 kip}
- name: 24 by 12 in, 50 ksi, tension, bending about x and y
  origin: computed
  given: {d: 24 in, bf: 12 in, tf: 0.6495 in, tw: 0.3076 in, kdes: 0.95 in, A: 22.6 in^2, Ix: 2440 in^4, Iy: 187 in^4, Sx: 203 in^3, Sy: 31.2 in^3, Zx: 222 in^3, Zy: 47.3 in^3, J: 2.42 in^4, Cw: 25500 in^6, Fy: 50 ksi, L: 11.9 in, loads: service, Ly: 2.5 in, Kx: 0.8, P: -387 kip, Mx: 1400 kip*in, Mx2: -510 kip*in, My: -310 kip*in}
  expect: {status: fail, utilization: 1.045513, Q: 0.8632171, Fa: 25.84942 ksi, axial_capacity: 584.197 kip, tension_capacity: 678 kip, moment_capacity_x: 6692.471 kip*in, moment_capacity_y: 1167.491 kip*in, shear_capacity_x: 207.84 kip, shear_capacity_y: 101.6445 kip}
- name: 12 by 6.7 in, 36 ksi, tension, bending about x and y
  origin: computed
  given: {d: 12 in, bf: 6.7 in, tf: 0.2061 in, tw: 0.338 in, kdes: 0.51 in, A: 6.76 in^2, Ix: 142 in^4, Iy: 10.4 in^4, Sx: 23.7 in^3, Sy: 3.1 in^3, Zx: 28.1 in^3, Zy: 4.98 in^3, J: 0.2 in^4, Cw: 361 in^6, Fy: 36 ksi, L: 4.57 in, loads: service, Fu: 45 ksi, Ae_net: 4.7 in^2, P: -50.9 kip, Mx: -180 kip*in, Mx2: 47 kip*in, My: 25 kip*in}
  expect: {status: fail, utilization: 1.212406, Q: 0.9916463, Fa: 21.27128 ksi, axial_capacity: 143.7938 kip, tension_capacity: 105.75 kip, moment_capacity_x: 507.6436 kip*in, moment_capacity_y: 66.40064 kip*in, shear_capacity_x: 26.5127 kip, shear_capacity_y: 58.4064 kip}
- name: 24 by 9 in, 70 ksi, compression, bending about x, shear
  origin: computed
  given: {d: 24 in, bf: 9 in, tf: 0.3943 in, tw: 0.3944 in, kdes: 0.69 in, A: 16.3 in^2, Ix: 1410 in^4, Iy: 48 in^4, Sx: 117 in^3, Sy: 10.7 in^3, Zx: 138 in^3, Zy: 16.9 in^3, J: 0.88 in^4, Cw: 6690 in^6, Fy: 70 ksi, L: 4.34 in, loads: service, Ly: 4.3 in, Ky: 0.8, P: 234.9 kip, Mx: 860 kip*in, Mx2: -460 kip*in, Vx: -34 kip}
  expect: {status: pass, utilization: 0.6232635, Q: 0.766074, Fa: 32.02904 ksi, axial_capacity: 522.0734 kip, moment_capacity_x: 4903.934 kip*in, moment_capacity_y: 448.4795 kip*in, shear_capacity_x: 132.4848 kip, shear_capacity_y: 197.7194 kip}
- name: 24 by 13 in, 70 ksi, compression, bending about x and y, shear, braced throughout
  origin: computed
  given: {d: 24 in, bf: 13 in, tf: 0.5696 in, tw: 0.4134 in, kdes: 0.87 in, A: 24.3 in^2, Ix: 2450 in^4, Iy: 209 in^4, Sx: 205 in^3, Sy: 32.1 in^3, Zx: 228 in^3, Zy: 49.1 in^3, J: 2.19 in^4, Cw: 28600 in^6, Fy: 70 ksi, L: 15.6 in, loads: service, Lz: 45 in, Lb: 0 in, P: 374.9 kip, Mx: -1600 kip*in, Mx2: 1300 kip*in, My: -200 kip*in, My2: 200 kip*in, Vy: -72 kip}
  expect: {status: pass, utilization: 0.7670184, Q: 0.8499816, Fa: 34.28323 ksi, axial_capacity: 833.0824 kip, moment_capacity_x: 8592.611 kip*in, moment_capacity_y: 1345.477 kip*in, shear_capacity_x: 276.4459 kip, shear_capacity_y: 217.2283 kip}
- name: 10 by 3.2 in, 36 ksi, compression, bending about x and y, sway
  origin: computed
  given: {d: 10 in, bf: 3.2 in, tf: 0.1005 in, tw: 0.2312 in, kdes: 0.4 in, A: 2.99 in^2, Ix: 35.7 in^4, Iy: 0.562 in^4, Sx: 7.14 in^3, Sy: 0.351 in^3, Zx: 9.11 in^3, Zy: 0.66 in^3, J: 0.0425 in^4, Cw: 13.8 in^6, Fy: 36 ksi, L: 1.62 in, loads: service, Kx: 2, sway_x: yes, P: 38.26 kip, Mx: 26 kip*in, Mx2: -0.13 kip*in, My: 1.2 kip*in, My2: -0.93 kip*in}
  expect: {status: pass, utilization: 0.9232769, Q: 0.9944649, Fa: 21.32929 ksi, axial_capacity: 63.77457 kip, moment_capacity_x: 153.8902 kip*in, moment_capacity_y: 7.565192 kip*in, shear_capacity_x: 6.17472 kip, shear_capacity_y: 33.2928 kip}
- name: 18 by 4.5 in, 50 ksi, tension, bending about y
  origin: computed
  given: {d: 18 in, bf: 4.5 in, tf: 0.2908 in, tw: 0.2255 in, kdes: 0.59 in, A: 6.62 in^2, Ix: 310 in^4, Iy: 4.44 in^4, Sx: 34.5 in^3, Sy: 1.97 in^3, Zx: 40.9 in^3, Zy: 3.18 in^3, J: 0.154 in^4, Cw: 348 in^6, Fy: 50 ksi, L: 0.978 in, loads: service, Lx: 0.22 in, Lb: 0.86 in, Kx: 0.8, Ky: 0.8, P: -14.3 kip, My: -31 kip*in}
  expect: {status: pass, utilization: 0.4916318, Q: 0.7243271, Fa: 21.6921 ksi, axial_capacity: 143.6017 kip, tension_capacity: 198.6 kip, moment_capacity_x: 1138.5 kip*in, moment_capacity_y: 73.875 kip*in, shear_capacity_x: 34.896 kip, shear_capacity_y: 54.62664 kip}
- name: 18 by 8.7 in, 36 ksi, compression, bending about y
  origin: computed
  given: {d: 18 in, bf: 8.7 in, tf: 0.4383 in, tw: 0.1903 in, kdes: 0.74 in, A: 11 in^2, Ix: 673 in^4, Iy: 48.1 in^4, Sx: 74.8 in^3, Sy: 11.1 in^3, Zx: 81.6 in^3, Zy: 16.8 in^3, J: 0.538 in^4, Cw: 3710 in^6, Fy: 36 ksi, L: 9.6 in, loads: service, P: 122.2 kip, My: -120 kip*in}
  expect: {status: fail, utilization: 1.001171, Q: 0.8639972, Fa: 18.51076 ksi, axial_capacity: 203.6184 kip, moment_capacity_x: 1615.68 kip*in, moment_capacity_y: 299.7 kip*in, shear_capacity_x: 73.21363 kip, shear_capacity_y: 33.01074 kip}
- name: a loaded span's diagram
  given: {section: W10x33, Fy: 50 ksi, L: 30 ft, Mx: 20 kip*ft, loads: service, diagram_A: 0.6, diagram_B: 0.9, diagram_C: 0.8}
  expect: {gradient.Cb: 1}
  tolerance: 1e-5
- name: part of a diagram
  given: {section: W10x33, Fy: 50 ksi, L: 30 ft, Mx: 20 kip*ft, loads: service, diagram_A: 0.6}
  expect: {status: invalid}
- name: a slenderness of 200
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, L: 400 in, P: 1 kip, loads: service}
  expect: {status: pass}
  broken: []
- name: a slenderness of 201
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, L: 402 in, P: 1 kip, loads: service}
  expect: {status: pass}
  broken: [slenderness_range]
- name: a tie with L/r of 300
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, L: 600 in, P: -1 kip, loads: service}
  expect: {status: pass}
  broken: [slenderness_range]
- name: a tie with L/r of 301
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, L: 602 in, P: -1 kip, loads: service}
  expect: {status: pass}
  broken: [slenderness_range, tie_slenderness]
- name: Cb from end moments
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, L: 300 in, Mx: 10 kip*ft, Mx2: 9.9 kip*ft, loads: service}
  expect: {status: pass}
  broken: [gradient.braced_ends]
- name: a uniform moment
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, L: 300 in, Mx: 10 kip*ft, loads: service}
  expect: {status: pass}
  broken: []
- name: sway with K of 1
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, A: 12 in^2, Iy: 48 in^4, Fy: 50 ksi, L: 100 in, sway_x: yes, P: 1 kip, loads: service}
  expect: {status: out-of-scope}
  broken: [second_order_x.sway_length]
- name: an area that the web cannot have
  origin: computed
  given: {d: 24 in, bf: 8 in, tf: 0.5 in, tw: 0.2 in, kdes: 1 in, A: 1 in^2, Fy: 50 ksi, L: 20 in, loads: service}
  expect: {status: invalid}
- name: a web on the limit of a plate girder
  origin: computed
  given: {d: 25.75 in, Fy: 100 ksi, bf: 10 in, tf: 0.75 in, tw: 0.25 in, kdes: 1 in, L: 100 in, Mx: 10 kip*ft, loads: service}
  expect: {status: pass}
  broken: []
- name: a plate girder
  origin: computed
  given: {d: 25.8 in, Fy: 100 ksi, bf: 10 in, tf: 0.75 in, tw: 0.25 in, kdes: 1 in, L: 100 in, Mx: 10 kip*ft, loads: service}
  expect: {status: out-of-scope}
  broken: [web_range]
- name: a given Cb
  given: {section: W10x33, Fy: 50 ksi, L: 30 ft, Mx: 20 kip*ft, Cb: 1.2}
  expect: {gradient.Cb: 1.2}
- name: the constants of F1, at 248 in
  origin: computed
  given: {L: 248 in, Fy: 50 ksi, loads: service, Ly: 292.2 in, Kx: 1.8, sway_x: yes, d: 40 in, bf: 12 in, tf: 0.75 in, tw: 0.35 in, kdes: 1 in, A: 31.5 in^2, Ix: 8600 in^4, Iy: 216 in^4, Sx: 430 in^3, Sy: 36 in^3, Zx: 483 in^3, Zy: 55 in^3, J: 3.9 in^4, Cw: 83200 in^6}
  expect: {moment_capacity_x: 8088.035 kip*in}
- name: the constants of F1, at 155 in
  origin: computed
  given: {L: 155 in, Fy: 36 ksi, loads: service, Kx: 1.8, d: 12.5 in, bf: 3.5 in, tf: 0.211 in, tw: 0.155 in, kdes: 0.563 in, A: 3.4 in^2, Ix: 80.3 in^4, Iy: 1.51 in^4, Sx: 12.8 in^3, Sy: 0.864 in^3, Zx: 15 in^3, Zy: 1.37 in^3, J: 0.0414 in^4, Cw: 57.1 in^6}
  expect: {moment_capacity_x: 65.05165 kip*in}
- name: the constants of F1, at 228 in
  origin: computed
  given: {L: 228 in, Fy: 50 ksi, loads: service, Lz: 33.21 in, d: 8 in, bf: 8 in, tf: 0.435 in, tw: 0.285 in, kdes: 0.829 in, A: 9.13 in^2, Ix: 110 in^4, Iy: 37.1 in^4, Sx: 27.5 in^3, Sy: 9.27 in^3, Zx: 30.4 in^3, Zy: 14.1 in^3, J: 0.536 in^4, Cw: 530 in^6, P: 166.8 kip, Vx: 69.59 kip, Mx2: -164.9 kip*in}
  expect: {moment_capacity_x: 629.6053 kip*in}
- name: the constants of F1, at 101 in
  origin: computed
  given: {L: 101 in, Fy: 70 ksi, loads: service, Cb: 2.58, d: 20.7 in, bf: 6.5 in, tf: 0.45 in, tw: 0.35 in, kdes: 0.95 in, A: 13 in^2, Ix: 843 in^4, Iy: 20.7 in^4, Sx: 81.6 in^3, Sy: 6.37 in^3, Zx: 95.4 in^3, Zy: 10.2 in^3, J: 0.77 in^4, Cw: 2110 in^6}
  expect: {moment_capacity_x: 3349.329 kip*in}
