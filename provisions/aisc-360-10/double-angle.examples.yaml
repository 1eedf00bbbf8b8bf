- name: axial capacity
  origin: published
  source: "AISC Design Examples v13, E.5 (2005; the same rule)"
  given: {d: 4 in, b: 3.5 in, t: 0.375 in, y: 1.2 in, A: 5.36 in^2, Ix: 8.3 in^4, Iy: 15.3 in^4, Sx: 2.96 in^3, Sy: 3.95 in^3, Zx: 5.32 in^3, Zy: 7.09 in^3, J: 0.264 in^4, ro: 2.33 in, H: 0.813, rz: 0.719 in, Fy: 36 ksi, L: 8 ft, a: 32 in, connectors: welded, loads: factored}
  expect: {axial_capacity: 127 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v13, E.5, Manual Table 4-9, y axis (2005; the same rule but for E6-2)"
  given: {d: 4 in, b: 3.5 in, t: 0.375 in, y: 1.2 in, A: 5.36 in^2, Ix: 8.3 in^4, Iy: 12.9 in^4, Sx: 2.96 in^3, Sy: 3.5 in^3, Zx: 5.32 in^3, Zy: 6.08 in^3, J: 0.264 in^4, ro: 2.23 in, H: 0.795, rz: 0.719 in, Fy: 36 ksi, L: 8 ft, a: 32 in, connectors: welded, Lx: 1 ft, loads: factored}
  expect: {axial_capacity: 130 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v13, E.5, Manual Table 4-9, y axis (2005; the same rule but for E6-2)"
  given: {d: 4 in, b: 3.5 in, t: 0.375 in, y: 1.2 in, A: 5.36 in^2, Ix: 8.3 in^4, Iy: 12.9 in^4, Sx: 2.96 in^3, Sy: 3.5 in^3, Zx: 5.32 in^3, Zy: 6.08 in^3, J: 0.264 in^4, ro: 2.23 in, H: 0.795, rz: 0.719 in, Fy: 36 ksi, L: 8 ft, a: 32 in, connectors: welded, Lx: 1 ft, loads: service}
  expect: {axial_capacity: 86.5 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v13, E.6 (2005; the same rule but for E6-2)"
  given: {d: 5 in, b: 3 in, t: 0.25 in, y: 1.64 in, A: 3.88 in^2, Ix: 10.2 in^4, Iy: 6.86 in^4, Sx: 3.02 in^3, Sy: 2.03 in^3, Zx: 5.36 in^3, Zy: 3.97 in^3, J: 0.0876 in^4, ro: 2.59 in, H: 0.657, rz: 0.652 in, Fy: 36 ksi, L: 8 ft, a: 32 in, connectors: welded, loads: service}
  expect: {axial_capacity: 42.7 kip}
  tolerance: 0.01
- name: combined loads 1
  origin: computed
  given: {d: 3 in, b: 5 in, t: 0.2152 in, y: 0.648 in, A: 3.34 in^2, Ix: 2.427 in^4, Iy: 19.88 in^4, Sx: 1.033 in^3, Sy: 3.83 in^3, Zx: 1.808 in^3, Zy: 6.103 in^3, J: 0.05587 in^4, ro: 2.64 in, H: 0.961, rz: 0.652 in, Fy: 42 ksi, L: 46.14 in, loads: service, sway_y: yes, Ky: 1.529, analysis: second-order, Fu: 61.6 ksi, Ae_net: 2.381 in^2, a: 11.97 in, connectors: welded, Mx: -6.106 kip*in, Mx2: 0.03753 kip*in, Vx: 7.505 kip, My: 13.65 kip*in, My2: -0.3606 kip*in}
  expect: {status: pass, utilization: 0.3985037, axial_capacity: 36.19993 kip, moment_capacity_x: 25.97964 kip*in, moment_capacity_y: 83.49975 kip*in, shear_capacity_x: 32.47329 kip, shear_capacity_y: 19.48398 kip}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {d: 2 in, b: 2 in, t: 0.25 in, y: 0.586 in, A: 1.89 in^2, Ix: 0.692 in^4, Iy: 1.82 in^4, Sx: 0.488 in^3, Sy: 0.832 in^3, Zx: 0.88 in^3, Zy: 1.46 in^3, J: 0.0418 in^4, ro: 1.24 in, H: 0.862, rz: 0.387 in, Fy: 36 ksi, L: 32.32 in, loads: factored, Lx: 21.04 in, Lb: 0 in, Fu: 50.46 ksi, Ae_net: 1.284 in^2, a: 6.91 in, P: 24.71 kip, Mx: -2.098 kip*in, Mx2: -2.319 kip*in, Vy: 15.81 kip}
  expect: {status: pass, utilization: 0.8132716, axial_capacity: 54.97074 kip, moment_capacity_x: 15.8112 kip*in, moment_capacity_y: 43.13088 kip*in, shear_capacity_x: 19.44 kip, shear_capacity_y: 19.44 kip}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {d: 2 in, b: 2 in, t: 0.25 in, y: 0.586 in, A: 1.89 in^2, Ix: 0.692 in^4, Iy: 1.82 in^4, Sx: 0.488 in^3, Sy: 0.832 in^3, Zx: 0.88 in^3, Zy: 1.46 in^3, J: 0.0418 in^4, ro: 1.24 in, H: 0.862, rz: 0.387 in, Fy: 50 ksi, L: 82.12 in, loads: factored, Ly: 28.62 in, Fu: 78.04 ksi, Ae_net: 1.47 in^2, a: 8.4 in, connectors: welded, P: 17.77 kip, Vy: -10.85 kip}
  expect: {status: pass, utilization: 0.766548, axial_capacity: 23.18185 kip, moment_capacity_x: 35.136 kip*in, moment_capacity_y: 56.16 kip*in, shear_capacity_x: 27 kip, shear_capacity_y: 27 kip}
  tolerance: 0.00001
