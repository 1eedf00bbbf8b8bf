- name: moment capacity x
  origin: published
  source: "AISC Design Examples v16, F.2-1B"
  given: {d: 15 in, bf: 3.4 in, tf: 0.65 in, tw: 0.4 in, kdes: 1.44 in, A: 10 in^2, Ix: 315 in^4, Iy: 8.07 in^4, Sx: 42 in^3, Sy: 3.09 in^3, Zx: 50.8 in^3, Zy: 6.19 in^3, J: 1.01 in^4, Cw: 358 in^6, ro: 5.94 in, H: 0.92, Fy: 50 ksi, L: 25 ft, Lb: 0 ft, loads: factored}
  expect: {moment_capacity_x: 191 kip-ft}
  tolerance: 0.01
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v16, F.2-2B"
  given: {d: 15 in, bf: 3.4 in, tf: 0.65 in, tw: 0.4 in, kdes: 1.44 in, A: 10 in^2, Ix: 315 in^4, Iy: 8.07 in^4, Sx: 42 in^3, Sy: 3.09 in^3, Zx: 50.8 in^3, Zy: 6.19 in^3, J: 1.01 in^4, Cw: 358 in^6, ro: 5.94 in, H: 0.92, Fy: 50 ksi, L: 25 ft, Lb: 5 ft, loads: factored}
  expect: {moment_capacity_x: 173 kip-ft}
  tolerance: 0.01
- name: moment capacity x
  origin: published
  source: "AISC Design Examples v16, F.2-2B"
  given: {d: 15 in, bf: 3.4 in, tf: 0.65 in, tw: 0.4 in, kdes: 1.44 in, A: 10 in^2, Ix: 315 in^4, Iy: 8.07 in^4, Sx: 42 in^3, Sy: 3.09 in^3, Zx: 50.8 in^3, Zy: 6.19 in^3, J: 1.01 in^4, Cw: 358 in^6, ro: 5.94 in, H: 0.92, Fy: 50 ksi, L: 25 ft, Lb: 5 ft, loads: service}
  expect: {moment_capacity_x: 115 kip-ft}
  tolerance: 0.01
- name: shear capacity y
  origin: published
  source: "AISC Design Examples v16, G.2B"
  given: {d: 15 in, bf: 3.4 in, tf: 0.65 in, tw: 0.4 in, kdes: 1.44 in, A: 10 in^2, Ix: 315 in^4, Iy: 8.07 in^4, Sx: 42 in^3, Sy: 3.09 in^3, Zx: 50.8 in^3, Zy: 6.19 in^3, J: 1.01 in^4, Cw: 358 in^6, ro: 5.94 in, H: 0.92, Fy: 50 ksi, L: 10 ft, loads: service}
  expect: {shear_capacity_y: 108 kip}
  tolerance: 0.01
- name: combined loads 1
  origin: computed
  given: {d: 15 in, bf: 3.4 in, tf: 0.5238 in, tw: 0.3223 in, kdes: 1.16 in, A: 8.058 in^2, Ix: 253.8 in^4, Iy: 6.503 in^4, Sx: 33.85 in^3, Sy: 2.49 in^3, Zx: 40.94 in^3, Zy: 4.988 in^3, J: 0.5285 in^4, Cw: 288.5 in^6, ro: 5.94 in, H: 0.92, Fy: 65 ksi, L: 51.85 in, loads: factored, P: 181.1 kip, Mx: -120.3 kip*in, Mx2: 103.2 kip*in, Vx: -119.1 kip, My: -33.19 kip*in, My2: -29.94 kip*in}
  expect: {status: pass, utilization: 0.9526431, axial_capacity: 335.8582 kip, moment_capacity_x: 2394.99 kip*in, moment_capacity_y: 233.064 kip*in, shear_capacity_x: 125.0206 kip, shear_capacity_y: 169.6909 kip}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {d: 6 in, bf: 3.5 in, tf: 0.1174 in, tw: 0.1037 in, kdes: 0.2669 in, A: 1.37 in^2, Ix: 7.718 in^4, Iy: 1.498 in^4, Sx: 2.575 in^3, Sy: 0.6131 in^3, Zx: 3.023 in^3, Zy: 1.174 in^3, J: 0.00633 in^4, Cw: 9.151 in^6, ro: 3.41 in, H: 0.579, Fy: 70 ksi, L: 81.75 in, loads: service, P: 3.703 kip, Vx: 0.2091 kip, My: 1.611 kip*in, My2: -1.967 kip*in}
  expect: {status: pass, utilization: 0.4277128, axial_capacity: 16.89355 kip, moment_capacity_y: 8.385153 kip*in, shear_capacity_x: 17.00326 kip, shear_capacity_y: 15.35923 kip}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {d: 8 in, bf: 2.26 in, tf: 0.39 in, tw: 0.22 in, kdes: 0.938 in, A: 3.37 in^2, Ix: 32.5 in^4, Iy: 1.31 in^4, Sx: 8.14 in^3, Sy: 0.775 in^3, Zx: 9.63 in^3, Zy: 1.57 in^3, J: 0.13 in^4, Cw: 16.5 in^6, ro: 3.41 in, H: 0.862, Fy: 36 ksi, L: 136.5 in, loads: factored, Ly: 84.81 in, Cb: 1.195, Ky: 0.8687, P: 6.809 kip, My: 12.89 kip*in, My2: -4.765 kip*in}
  expect: {status: pass, utilization: 0.4340745, axial_capacity: 52.35115 kip, moment_capacity_x: 285.87 kip*in, moment_capacity_y: 40.176 kip*in, shear_capacity_x: 34.26883 kip, shear_capacity_y: 34.2144 kip}
  tolerance: 0.00001
