- name: axial capacity
  origin: published
  source: "AISC Design Examples v16, E.5"
  given: {d: 4 in, b: 3.5 in, t: 0.375 in, y: 1.2 in, A: 5.36 in^2, Ix: 8.3 in^4, Iy: 15.3 in^4, Sx: 2.96 in^3, Sy: 3.95 in^3, Zx: 5.32 in^3, Zy: 7.09 in^3, J: 0.264 in^4, ro: 2.33 in, H: 0.813, rz: 0.719 in, Fy: 50 ksi, L: 8 ft, a: 32 in, connectors: welded, loads: factored}
  expect: {axial_capacity: 157 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v16, E.5 (Manual Table 4-9, y axis)"
  given: {d: 4 in, b: 3.5 in, t: 0.375 in, y: 1.2 in, A: 5.36 in^2, Ix: 8.3 in^4, Iy: 12.9 in^4, Sx: 2.96 in^3, Sy: 3.5 in^3, Zx: 5.32 in^3, Zy: 6.08 in^3, J: 0.264 in^4, ro: 2.23 in, H: 0.795, rz: 0.719 in, Fy: 50 ksi, L: 8 ft, a: 32 in, connectors: welded, Lx: 1 ft, loads: factored}
  expect: {axial_capacity: 165 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v16, E.5 (Manual Table 4-9, y axis)"
  given: {d: 4 in, b: 3.5 in, t: 0.375 in, y: 1.2 in, A: 5.36 in^2, Ix: 8.3 in^4, Iy: 12.9 in^4, Sx: 2.96 in^3, Sy: 3.5 in^3, Zx: 5.32 in^3, Zy: 6.08 in^3, J: 0.264 in^4, ro: 2.23 in, H: 0.795, rz: 0.719 in, Fy: 50 ksi, L: 8 ft, a: 32 in, connectors: welded, Lx: 1 ft, loads: service}
  expect: {axial_capacity: 110 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v16, E.6"
  given: {d: 5 in, b: 3 in, t: 0.25 in, y: 1.64 in, A: 3.88 in^2, Ix: 10.2 in^4, Iy: 6.86 in^4, Sx: 3.02 in^3, Sy: 2.03 in^3, Zx: 5.36 in^3, Zy: 3.97 in^3, J: 0.0876 in^4, ro: 2.59 in, H: 0.657, rz: 0.652 in, Fy: 50 ksi, L: 8 ft, a: 32 in, connectors: welded, loads: service}
  expect: {axial_capacity: 49.1 kip}
  tolerance: 0.01
- name: combined loads 1
  origin: computed
  given: {d: 2 in, b: 2 in, t: 0.25 in, y: 0.586 in, A: 1.89 in^2, Ix: 0.692 in^4, Iy: 1.82 in^4, Sx: 0.488 in^3, Sy: 0.832 in^3, Zx: 0.88 in^3, Zy: 1.46 in^3, J: 0.0418 in^4, ro: 1.24 in, H: 0.862, rz: 0.387 in, Fy: 42 ksi, L: 23.78 in, loads: factored, Lb: 17.97 in, sway_x: yes, Kx: 1.237, Fu: 60.74 ksi, Ae_net: 1.558 in^2, a: 9.786 in, P: -12.24 kip, Mx: -2.295 kip*in, Mx2: 0.1655 kip*in}
  expect: {status: pass, utilization: 0.1724558, tension_capacity: 70.97469 kip, moment_capacity_x: 27.6696 kip*in, moment_capacity_y: 47.1744 kip*in, shear_capacity_x: 22.68 kip, shear_capacity_y: 22.68 kip}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {d: 6 in, b: 6 in, t: 0.1926 in, y: 1.62 in, A: 4.5 in^2, Ix: 15.82 in^4, Iy: 30.41 in^4, Sx: 3.606 in^3, Sy: 4.916 in^3, Zx: 6.421 in^3, Zy: 8.116 in^3, J: 0.05909 in^4, ro: 3.51 in, H: 0.833, rz: 1.19 in, Fy: 50 ksi, L: 43.31 in, loads: factored, Ly: 16.36 in, Lz: 8.615 in, connectors: welded, P: 2.671 kip, Vx: -22.28 kip, My: 27.1 kip*in, My2: -30.73 kip*in}
  expect: {status: pass, utilization: 0.3832759, axial_capacity: 35.88112 kip, moment_capacity_x: 186.4663 kip*in, moment_capacity_y: 92.5466 kip*in, shear_capacity_x: 58.13044 kip, shear_capacity_y: 58.13044 kip}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {d: 6 in, b: 6 in, t: 0.192 in, y: 1.62 in, A: 4.484 in^2, Ix: 15.77 in^4, Iy: 30.3 in^4, Sx: 3.594 in^3, Sy: 4.899 in^3, Zx: 6.399 in^3, Zy: 8.088 in^3, J: 0.05849 in^4, ro: 3.51 in, H: 0.833, rz: 1.19 in, Fy: 70 ksi, L: 516.3 in, loads: service, Ly: 516.3 in, sway_y: yes, Fu: 79.7 ksi, Ae_net: 3.602 in^2, a: 124.3 in, P: -32.81 kip, Mx: -24.29 kip*in, Vy: 5.871 kip}
  expect: {status: pass, utilization: 0.7373478, tension_capacity: 143.5397 kip, moment_capacity_x: 42.43787 kip*in, moment_capacity_y: 54.72811 kip*in, shear_capacity_x: 44.54238 kip, shear_capacity_y: 44.54238 kip}
  tolerance: 0.00001
