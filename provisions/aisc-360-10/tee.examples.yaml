- name: axial capacity
  origin: published
  source: "AISC Design Examples v13, E.7 (2005; the same rule)"
  given: {d: 7.02 in, bf: 10 in, tf: 0.72 in, tw: 0.415 in, y: 1.29 in, A: 10 in^2, Ix: 32.6 in^4, Iy: 60.7 in^4, Sx: 5.69 in^3, Sy: 12.1 in^3, Zx: 10.4 in^3, Zy: 18.4 in^3, J: 1.5 in^4, ro: 3.19 in, H: 0.916, Fy: 50 ksi, L: 20 ft, loads: service}
  expect: {axial_capacity: 85.4 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v13, E.7, Manual Table 4-7, y axis (2005; the same rule)"
  given: {d: 7.02 in, bf: 10 in, tf: 0.72 in, tw: 0.415 in, y: 1.29 in, A: 10 in^2, Ix: 32.6 in^4, Iy: 60.7 in^4, Sx: 5.69 in^3, Sy: 12.1 in^3, Zx: 10.4 in^3, Zy: 18.4 in^3, J: 1.5 in^4, ro: 3.19 in, H: 0.916, Fy: 50 ksi, L: 20 ft, Lx: 1 ft, loads: factored}
  expect: {axial_capacity: 221 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v13, E.8 (2005; the same rule)"
  given: {d: 6.92 in, bf: 6.73 in, tf: 0.385 in, tw: 0.27 in, y: 1.58 in, A: 4.42 in^2, Ix: 19 in^4, Iy: 9.79 in^4, Sx: 3.55 in^3, Sy: 2.91 in^3, Zx: 6.25 in^3, Zy: 4.49 in^3, J: 0.19 in^4, ro: 2.9 in, H: 0.772, Fy: 50 ksi, L: 20 ft, loads: factored}
  expect: {axial_capacity: 36.5 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v13, E.8 (2005; the same rule)"
  given: {d: 6.92 in, bf: 6.73 in, tf: 0.385 in, tw: 0.27 in, y: 1.58 in, A: 4.42 in^2, Ix: 19 in^4, Iy: 9.79 in^4, Sx: 3.55 in^3, Sy: 2.91 in^3, Zx: 6.25 in^3, Zy: 4.49 in^3, J: 0.19 in^4, ro: 2.9 in, H: 0.772, Fy: 50 ksi, L: 20 ft, loads: service}
  expect: {axial_capacity: 24.3 kip}
  tolerance: 0.01
- name: axial capacity
  origin: published
  source: "AISC Design Examples v13, E.8, Manual Table 4-7, x axis (2005; the same rule)"
  given: {d: 6.92 in, bf: 6.73 in, tf: 0.385 in, tw: 0.27 in, y: 1.58 in, A: 4.42 in^2, Ix: 19 in^4, Iy: 9.79 in^4, Sx: 3.55 in^3, Sy: 2.91 in^3, Zx: 6.25 in^3, Zy: 4.49 in^3, J: 0.19 in^4, ro: 2.9 in, H: 0.772, Fy: 50 ksi, L: 20 ft, Ly: 1 ft, loads: service}
  expect: {axial_capacity: 44.3 kip}
  tolerance: 0.01
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v13, F.10 (2005; the same rule)"
  given: {d: 4.94 in, bf: 3.96 in, tf: 0.21 in, tw: 0.19 in, y: 1.36 in, A: 1.77 in^2, Ix: 4.35 in^4, Iy: 1.09 in^4, Sx: 1.22 in^3, Sy: 0.551 in^3, Zx: 2.2 in^3, Zy: 0.869 in^3, J: 0.0272 in^4, ro: 2.16 in, H: 0.661, Fy: 50 ksi, L: 6 ft, Lb: 0 ft, loads: factored}
  expect: {moment_capacity_x: 7.32 kip-ft}
  tolerance: 0.01
- name: combined loads 1
  origin: computed
  given: {d: 7.01 in, bf: 14.5 in, tf: 0.71 in, tw: 0.44 in, y: 1.09 in, A: 13.2 in^2, Ix: 36.5 in^4, Iy: 181 in^4, Sx: 6.16 in^3, Sy: 25 in^3, Zx: 11.5 in^3, Zy: 37.8 in^3, J: 2.03 in^4, ro: 4.12 in, H: 0.968, Fy: 100 ksi, L: 202.6 in, loads: factored, Lz: 173.7 in, P: -152.9 kip, Mx: -243.9 kip*in, Mx2: 313.4 kip*in, Vx: 113.5 kip, Vy: 85.67 kip}
  expect: {status: pass, utilization: 0.7465896, tension_capacity: 1188 kip, moment_capacity_x: 459.3706 kip*in, moment_capacity_y: 1637.647 kip*in, shear_capacity_x: 555.93 kip, shear_capacity_y: 166.5576 kip}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {d: 7.02 in, bf: 10 in, tf: 0.72 in, tw: 0.415 in, y: 1.29 in, A: 10 in^2, Ix: 32.6 in^4, Iy: 60.7 in^4, Sx: 5.69 in^3, Sy: 12.1 in^3, Zx: 10.4 in^3, Zy: 18.4 in^3, J: 1.5 in^4, ro: 3.19 in, H: 0.916, Fy: 46 ksi, L: 110.6 in, loads: service, Lb: 0 in, Cb: 1.305, P: 22.48 kip, Mx: 50.95 kip*in, Mx2: -56.72 kip*in, Vx: 66.92 kip}
  expect: {status: pass, utilization: 0.5623812, axial_capacity: 214.0044 kip, moment_capacity_x: 156.7305 kip*in, moment_capacity_y: 506.8263 kip*in, shear_capacity_x: 118.994 kip, shear_capacity_y: 48.14795 kip}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {d: 5.99 in, bf: 3.25 in, tf: 0.18 in, tw: 0.149 in, y: 1.86 in, A: 1.48 in^2, Ix: 5.62 in^4, Iy: 0.517 in^4, Sx: 1.36 in^3, Sy: 0.318 in^3, Zx: 2.45 in^3, Zy: 0.509 in^3, J: 0.0145 in^4, ro: 2.71 in, H: 0.572, Fy: 65 ksi, L: 27.1 in, loads: factored, analysis: second-order, Mx: 19.83 kip*in, Vy: 1.401 kip}
  expect: {status: pass, utilization: 0.156113, axial_capacity: 11.45815 kip, moment_capacity_x: 127.0234 kip*in, moment_capacity_y: 27.9045 kip*in, shear_capacity_x: 20.5335 kip, shear_capacity_y: 15.67047 kip}
  tolerance: 0.00001
