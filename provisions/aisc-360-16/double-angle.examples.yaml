- name: combined loads 1
  origin: computed
  given: {d: 3 in, b: 5 in, t: 0.25 in, y: 0.648 in, A: 3.88 in^2, Ix: 2.82 in^4, Iy: 23.1 in^4, Sx: 1.2 in^3, Sy: 4.45 in^3, Zx: 2.1 in^3, Zy: 7.09 in^3, J: 0.0876 in^4, ro: 2.64 in, H: 0.961, rz: 0.652 in, Fy: 50 ksi, L: 77.85 in, loads: service, Ky: 0.7824, Fu: 66.18 ksi, Ae_net: 3.474 in^2, a: 11.57 in, connectors: welded, P: 9.396 kip, Mx: -20.8 kip*in, Mx2: 18.25 kip*in, Vx: -30.86 kip}
  expect: {status: pass, utilization: 0.6871493, axial_capacity: 56.27532 kip, moment_capacity_x: 50.88524 kip*in, moment_capacity_y: 125.8085 kip*in, shear_capacity_x: 44.91018 kip, shear_capacity_y: 26.94611 kip}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {d: 8 in, b: 8 in, t: 1 in, y: 2.36 in, A: 30.2 in^2, Ix: 178 in^4, Iy: 405 in^4, Sx: 31.6 in^3, Sy: 48.4 in^3, Zx: 57 in^3, Zy: 82.6 in^3, J: 10.16 in^4, ro: 4.77 in, H: 0.848, rz: 1.56 in, Fy: 36 ksi, L: 34.27 in, loads: factored, Lb: 0 in, Kx: 0.8472, Mx: -253.1 kip*in, Mx2: 288.8 kip*in}
  expect: {status: pass, utilization: 0.1880502, axial_capacity: 892.2979 kip, moment_capacity_x: 1535.76 kip*in, moment_capacity_y: 2509.056 kip*in, shear_capacity_x: 311.04 kip, shear_capacity_y: 311.04 kip}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {d: 4 in, b: 4 in, t: 0.2908 in, y: 1.18 in, A: 4.362 in^2, Ix: 6.397 in^4, Iy: 14.6 in^4, Sx: 2.28 in^3, Sy: 3.483 in^3, Zx: 4.071 in^3, Zy: 5.99 in^3, J: 0.1267 in^4, ro: 2.38 in, H: 0.848, rz: 0.776 in, Fy: 42 ksi, L: 57.02 in, loads: service, Ly: 52.07 in, analysis: second-order, a: 5.058 in, connectors: welded, P: -17 kip}
  expect: {status: pass, utilization: 0.1549639, tension_capacity: 109.703 kip, moment_capacity_x: 91.74611 kip*in, moment_capacity_y: 121.9113 kip*in, shear_capacity_x: 35.10496 kip, shear_capacity_y: 35.10496 kip}
  tolerance: 0.00001
