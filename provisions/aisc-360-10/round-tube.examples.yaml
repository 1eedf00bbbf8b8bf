- name: moment capacity x
  origin: published
  source: "AISC Design Examples v14, F.9, by way of STAAD (V. AISC 360-10 Pipe F.9)"
  given: {D: 8.625 in, t: 0.5 in, Fy: 35 ksi, L: 16 ft, loads: factored}
  expect: {moment_capacity_x: 81.4 kip-ft}
  tolerance: 0.01
- name: combined loads 1
  origin: computed
  given: {D: 2.375 in, t: 0.154 in, Fy: 36 ksi, L: 81.74 in, loads: service, Ly: 25.31 in, Kx: 0.8306, Fu: 49.35 ksi, Ae_net: 0.8591 in^2, P: 2.397 kip, My: 5.059 kip*in, My2: 4.055 kip*in}
  expect: {status: pass, utilization: 0.4147102, axial_capacity: 14.68305 kip, moment_capacity_x: 15.39885 kip*in, moment_capacity_y: 15.39885 kip*in, shear_capacity_x: 6.493999 kip, shear_capacity_y: 6.493999 kip, Tn: 22.83772 kip*in}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {D: 26 in, t: 0.1496 in, Fy: 50 ksi, L: 479.5 in, loads: service, Ly: 400.2 in, P: -34.15 kip, Mx: -255 kip*in, Mx2: 0.1469 kip*in, Vy: 11.68 kip}
  expect: {status: pass, utilization: 0.2207089, tension_capacity: 338.424 kip, moment_capacity_x: 2228.999 kip*in, moment_capacity_y: 2228.999 kip*in, shear_capacity_x: 52.92038 kip, shear_capacity_y: 52.92038 kip, Tn: 1747.632 kip*in}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {D: 2.375 in, t: 0.08516 in, Fy: 46 ksi, L: 42.21 in, loads: service, analysis: second-order, P: -6.976 kip, T: -2.007 kip*in}
  expect: {status: pass, utilization: 0.443366, tension_capacity: 15.73418 kip, moment_capacity_x: 11.50273 kip*in, moment_capacity_y: 11.50273 kip*in, shear_capacity_x: 4.720254 kip, shear_capacity_y: 4.720254 kip, Tn: 17.51472 kip*in}
  tolerance: 0.00001
