- name: tie, 30 ft, ASD
  origin: published
  source: "AISC Design Examples v16, D.5"
  given: {D: 6 in, t: 0.5 in, Fy: 50 ksi, L: 30 ft, P: -160 kip, loads: service}
  expect: {tension_capacity: 242 kip}
  tolerance: 0.01
- name: tie, 30 ft, LRFD
  origin: published
  source: "AISC Design Examples v16, D.5"
  given: {D: 6 in, t: 0.5 in, Fy: 50 ksi, Fu: 62 ksi, Ae_net: 7.50 in^2, L: 30 ft, P: -240 kip, loads: factored}
  expect: {tension_capacity: 349 kip}
  tolerance: 0.01
- name: column, 30 ft, LRFD
  origin: published
  source: "AISC Design Examples v16, E.11"
  given: {D: 10.75 in, t: 0.365 in, Fy: 35 ksi, L: 30 ft, Ly: 15 ft, loads: factored}
  expect: {axial_capacity: 222 kip}
  tolerance: 0.04
- name: column, 30 ft, ASD
  origin: published
  source: "AISC Design Examples v16, E.11"
  given: {D: 10.75 in, t: 0.365 in, Fy: 35 ksi, L: 30 ft, Ly: 15 ft, loads: service}
  expect: {axial_capacity: 148 kip}
  tolerance: 0.04
- name: beam, 16 ft, ASD
  origin: published
  source: "AISC Design Examples v16, F.9B"
  given: {D: 8.625 in, t: 0.5 in, Fy: 35 ksi, L: 16 ft, loads: service}
  expect: {moment_capacity_x: 54.1 kip-ft}
  tolerance: 0.01
- name: shear, 32 ft, LRFD
  origin: published
  source: "AISC Design Examples v16, G.5"
  given: {D: 16 in, t: 0.375 in, Fy: 50 ksi, L: 32 ft, loads: factored}
  expect: {shear_capacity_y: 232 kip}
  tolerance: 0.01
- name: torsion, 14 ft, LRFD
  origin: published
  source: "AISC Design Examples v16, H.5B"
  given: {D: 5 in, t: 0.25 in, Fy: 50 ksi, L: 14 ft, loads: factored}
  expect: {Tn: 239 kip*in}
  tolerance: 0.01
- name: 24 in tube, 36 ksi, compression, bending about x and y, shear, torsion
  origin: computed
  given: {D: 24 in, t: 0.1378 in, wall: actual, Fy: 36 ksi, L: 1.75 in, loads: factored, P: 22.56 kip, Mx: 590 kip*in, Vx: -35 kip, My: 410 kip*in, T: 800 kip*in}
  expect: {status: pass, utilization: 0.8782483, Tn: 2647.022 kip*in, axial_capacity: 281.9584 kip, moment_capacity_x: 2178.095 kip*in, moment_capacity_y: 2178.095 kip*in, shear_capacity_x: 100.4097 kip, shear_capacity_y: 100.4097 kip}
- name: 24 in tube, 70 ksi, tension, bending about x and y, shear, sway
  origin: computed
  given: {D: 24 in, t: 0.2396 in, wall: actual, Fy: 70 ksi, L: 11.5 in, loads: service, Ky: 1.2, sway_y: yes, Fu: 88 ksi, Ae_net: 13 in^2, P: -237 kip, Mx: -630 kip*in, My: -1000 kip*in, My2: -560 kip*in, Vy: 150 kip}
  expect: {status: pass, utilization: 0.6669573, Tn: 8835.887 kip*in, axial_capacity: 617.4349 kip, tension_capacity: 572 kip, moment_capacity_x: 4792.08 kip*in, moment_capacity_y: 4792.08 kip*in, shear_capacity_x: 224.902 kip, shear_capacity_y: 224.902 kip}
- name: 24 in tube, 70 ksi, compression, bending about y, shear, torsion
  origin: computed
  given: {D: 24 in, t: 0.524 in, wall: actual, Fy: 70 ksi, L: 37.6 in, loads: factored, P: 488.3 kip, My: -6400 kip*in, My2: -6500 kip*in, Vy: 260 kip, T: 5600 kip*in}
  expect: {status: fail, utilization: 1.067241, Tn: 18645.66 kip*in, axial_capacity: 2429.595 kip, moment_capacity_x: 16640.56 kip*in, moment_capacity_y: 16640.56 kip*in, shear_capacity_x: 730.4106 kip, shear_capacity_y: 730.4106 kip}
- name: 16 in tube, 36 ksi, bending about y, shear
  origin: computed
  given: {D: 16 in, t: 0.06375 in, wall: actual, Fy: 36 ksi, L: 37 in, loads: factored, Vx: -23 kip, My: 140 kip*in, My2: -110 kip*in}
  expect: {status: pass, utilization: 0.7413877, Tn: 547.1409 kip*in, axial_capacity: 81.36734 kip, moment_capacity_x: 434.6404 kip*in, moment_capacity_y: 434.6404 kip*in, shear_capacity_x: 31.0229 kip, shear_capacity_y: 31.0229 kip}
- name: 16 in tube, 50 ksi, bending about x and y
  origin: computed
  given: {D: 16 in, t: 0.06502 in, wall: actual, Fy: 50 ksi, L: 27.7 in, loads: service, Mx: -57 kip*in, Mx2: -62 kip*in, My: -120 kip*in}
  expect: {status: pass, utilization: 0.4491164, Tn: 718.4402 kip*in, axial_capacity: 73.56804 kip, moment_capacity_x: 300.7469 kip*in, moment_capacity_y: 300.7469 kip*in, shear_capacity_x: 29.23635 kip, shear_capacity_y: 29.23635 kip}
- name: a wall on the limit
  origin: computed
  given: {D: 18 in, Fy: 72.5 ksi, t: 0.1 in, wall: actual, L: 100 in, loads: service}
  expect: {status: out-of-scope}
  broken: [wall_range]
- name: a wall within the limit
  origin: computed
  given: {D: 17.9 in, Fy: 72.5 ksi, t: 0.1 in, wall: actual, L: 100 in, loads: service}
  expect: {status: computed}
  broken: []
- name: a solid bar
  origin: computed
  given: {D: 0.2 in, Fy: 50 ksi, t: 0.1 in, wall: actual, L: 100 in, loads: service}
  expect: {status: invalid}
- name: a very small bore
  origin: computed
  given: {D: 0.201 in, Fy: 50 ksi, t: 0.1 in, wall: actual, L: 100 in, loads: service}
  expect: {status: computed}
