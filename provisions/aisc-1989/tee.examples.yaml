- name: axial capacity, Fa
  origin: published
  source: "AISC Manual, ASD, 9th edition, page 3-93, by way of STAAD (V. AISC ASD - Tee Compression Capacity)"
  given: {d: 10.4 in, bf: 6.53 in, tf: 0.535 in, tw: 0.38 in, y: 2.93 in, A: 7.36 in^2, Ix: 80.3 in^4, Iy: 12.5 in^4, Sx: 10.7 in^3, Sy: 3.82 in^3, Zx: 19.4 in^3, Zy: 6.08 in^3, J: 0.57 in^4, ro: 4.44 in, H: 0.64, Fy: 36 ksi, L: 30 ft, Ly: 5 ft, loads: service}
  expect: {axial_capacity: 74 kip, Fa: 10.09 ksi}
  tolerance: 0.01
- name: combined loads 1
  origin: computed
  given: {d: 7.01 in, bf: 14.5 in, tf: 0.5611 in, tw: 0.3477 in, y: 1.09 in, A: 10.43 in^2, Ix: 28.84 in^4, Iy: 143 in^4, Sx: 4.868 in^3, Sy: 19.76 in^3, Zx: 9.088 in^3, Zy: 29.87 in^3, J: 1.002 in^4, ro: 4.12 in, H: 0.968, Fy: 100 ksi, L: 19.27 in, loads: service, Lb: 11.52 in, Cb: 1.877, sway_x: yes, Kx: 1.636, P: 62.92 kip, Mx: 42.5 kip*in, Mx2: -4.899 kip*in, My: 415.4 kip*in}
  expect: {status: pass, utilization: 0.9320225, axial_capacity: 221.1619 kip, moment_capacity_y: 1059.618 kip*in, moment_capacity_x: 143.716 kip*in, shear_capacity_x: 216.9587 kip, shear_capacity_y: 64.99672 kip}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {d: 6.92 in, bf: 6.73 in, tf: 0.385 in, tw: 0.27 in, y: 1.58 in, A: 4.42 in^2, Ix: 19 in^4, Iy: 9.79 in^4, Sx: 3.55 in^3, Sy: 2.91 in^3, Zx: 6.25 in^3, Zy: 4.49 in^3, J: 0.19 in^4, ro: 2.9 in, H: 0.772, Fy: 33 ksi, L: 104.9 in, loads: service, sway_x: yes, Kx: 1.82, P: -6.876 kip, My: 13.86 kip*in, My2: 16.5 kip*in, Vy: -2.041 kip}
  expect: {status: pass, utilization: 0.3649373, tension_capacity: 87.516 kip, moment_capacity_y: 57.618 kip*in, shear_capacity_x: 22.80124 kip, shear_capacity_y: 16.44192 kip}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {d: 4.94 in, bf: 3.96 in, tf: 0.21 in, tw: 0.19 in, y: 1.36 in, A: 1.77 in^2, Ix: 4.35 in^4, Iy: 1.09 in^4, Sx: 1.22 in^3, Sy: 0.551 in^3, Zx: 2.2 in^3, Zy: 0.869 in^3, J: 0.0272 in^4, ro: 2.16 in, H: 0.661, Fy: 36 ksi, L: 96.33 in, loads: service, Ly: 96.33 in, P: 1.892 kip, Vx: -4.042 kip}
  expect: {status: pass, utilization: 0.5063031, axial_capacity: 14.07722 kip, moment_capacity_y: 11.9016 kip*in, shear_capacity_x: 7.98336 kip, shear_capacity_y: 9.01056 kip}
  tolerance: 0.00001
