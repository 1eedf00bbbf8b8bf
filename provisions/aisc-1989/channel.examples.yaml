- name: utilization, 25 ft, ASD
  origin: published
  source: "AISC Manual, ASD, 9th edition, page 2-80, by way of STAAD (V. AISC ASD - MC Beam Load Capacity)"
  given: {d: 18 in, bf: 4.2 in, tf: 0.625 in, tw: 0.7 in, kdes: 1.44 in, A: 17.1 in^2, Ix: 675 in^4, Iy: 17.6 in^4, Sx: 75 in^3, Sy: 5.28 in^3, Zx: 95.4 in^3, Zy: 10.7 in^3, J: 2.81 in^4, Cw: 1070 in^6, ro: 6.56 in, H: 0.944, Fy: 36 ksi, L: 25 ft, Lb: 0 ft, Mx: 134.4 kip-ft, loads: service}
  expect: {utilization: 0.995}
  tolerance: 0.01
- name: utilization, 80 in, ASD
  origin: published
  source: "STAAD.Pro verification, V. ASME NF 3000 2001 Channel (NF; the same rule)"
  given: {d: 15 in, bf: 3.72 in, tf: 0.65 in, tw: 0.716 in, kdes: 1.44 in, A: 14.7 in^2, Ix: 404 in^4, Iy: 11 in^4, Sx: 53.8 in^3, Sy: 3.77 in^3, Zx: 68.5 in^3, Zy: 8.14 in^3, J: 2.65 in^4, Cw: 492 in^6, ro: 5.49 in, H: 0.937, Fy: 36 ksi, L: 80 in, Mx: 830 kip*in, Vy: 51.375 kip, loads: service}
  expect: {Fbx: 21.6 ksi, utilization: 0.713}
  tolerance: 0.01
- name: 10 by 2.6 in, 65 ksi, compression, bending about x, sway
  origin: computed
  given: {d: 10 in, bf: 2.6 in, tf: 0.801 in, tw: 0.1227 in, kdes: 1.1 in, A: 5.2 in^2, Ix: 94.4 in^4, Iy: 3.62 in^4, Sx: 18.9 in^3, Sy: 2.34 in^3, Zx: 21.3 in^3, Zy: 3.82 in^3, J: 0.81 in^4, Cw: 57.9 in^6, ro: 4.85 in, H: 0.802, Fy: 65 ksi, L: 4.58 in, loads: service, Ly: 2.1 in, Kx: 2, sway_x: yes, Ky: 0.8, P: 82.11 kip, Mx: -220 kip*in, Mx2: -73 kip*in}
  expect: {status: pass, utilization: 0.7448751, Q: 0.9069764, Fa: 35.09067 ksi, axial_capacity: 182.4715 kip, moment_capacity_x: 737.1 kip*in, moment_capacity_y: 91.26 kip*in, shear_capacity_x: 72.1968 kip, shear_capacity_y: 18.29 kip}
- name: 10 by 2.8 in, 50 ksi, tension, bending about x and y
  origin: computed
  given: {d: 10 in, bf: 2.8 in, tf: 0.29 in, tw: 0.07833 in, kdes: 0.59 in, A: 2.36 in^2, Ix: 43.7 in^4, Iy: 2 in^4, Sx: 8.75 in^3, Sy: 1.1 in^3, Zx: 9.62 in^3, Zy: 1.91 in^3, J: 0.0455 in^4, Cw: 33.8 in^6, ro: 4.89 in, H: 0.811, Fy: 50 ksi, L: 4 in, loads: service, Lz: 9.7 in, Fu: 62 ksi, Ae_net: 1.7 in^2, P: -20.9 kip, Mx: -38 kip*in, Mx2: -46 kip*in, My: 13 kip*in, My2: 3.2 kip*in}
  expect: {status: pass, utilization: 0.9352857, Q: 0.7993565, Fa: 23.30363 ksi, axial_capacity: 54.99656 kip, tension_capacity: 52.7 kip, moment_capacity_x: 262.5 kip*in, moment_capacity_y: 33 kip*in, shear_capacity_x: 21.65333 kip, shear_capacity_y: 4.242183 kip}
- name: 10 by 2.9 in, 65 ksi, tension, bending about x and y, shear, sway
  origin: computed
  given: {d: 10 in, bf: 2.9 in, tf: 0.3288 in, tw: 0.1171 in, kdes: 0.63 in, A: 3 in^2, Ix: 52.6 in^4, Iy: 2.68 in^4, Sx: 10.5 in^3, Sy: 1.37 in^3, Zx: 11.8 in^3, Zy: 2.45 in^3, J: 0.0713 in^4, Cw: 44.2 in^6, ro: 4.76 in, H: 0.812, Fy: 65 ksi, L: 0.834 in, loads: service, Lb: 0.28 in, Kx: 0.8, Ky: 2, sway_y: yes, Fu: 81 ksi, Ae_net: 2.1 in^2, P: -24.7 kip, Mx: -120 kip*in, Mx2: -71 kip*in, Vx: 25 kip, My: -23 kip*in, My2: 4.3 kip*in}
  expect: {status: fail, utilization: 1.013927, Q: 0.8040447, Fa: 31.23479 ksi, axial_capacity: 93.70437 kip, tension_capacity: 85.05 kip, moment_capacity_x: 409.5 kip*in, moment_capacity_y: 53.43 kip*in, shear_capacity_x: 33.05536 kip, shear_capacity_y: 14.29118 kip}
