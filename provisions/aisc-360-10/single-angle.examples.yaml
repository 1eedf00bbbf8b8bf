- name: moment capacity x
  origin: published
  source: "AISC Design Examples v13, F.11 (2005; the same rule)"
  given: {b: 4 in, d: 4 in, t: 0.25 in, x: 1.08 in, y: 1.08 in, A: 1.93 in^2, Ix: 3 in^4, Iy: 3 in^4, Iz: 1.19 in^4, J: 0.0438 in^4, Cw: 0.0505 in^6, Fy: 36 ksi, L: 6 ft, axes: geometric, Mx: -0.9 kip-ft, loads: service}
  expect: {moment_capacity_x: 2.22 kip-ft}
  tolerance: 0.01
- name: combined loads 1
  origin: computed
  given: {b: 6 in, d: 6 in, t: 0.1326 in, x: 1.62 in, y: 1.62 in, A: 1.549 in^2, Ix: 5.445 in^4, Iy: 5.445 in^4, Iz: 2.196 in^4, J: 0.009638 in^4, Cw: 0.02542 in^6, Fy: 36 ksi, L: 380.4 in, loads: factored, P: 0.3875 kip, Mx: -1.789 kip*in, Mx2: -2.097 kip*in, My: -2.894 kip*in}
  expect: {status: pass, utilization: 0.1941529, axial_capacity: 3.428397 kip, moment_capacity_w: 18.75394 kip*in, moment_capacity_z: 46.58419 kip*in, moment_capacity_x: 18.90947 kip*in, moment_capacity_y: 18.90947 kip*in, shear_capacity_x: 11.02629 kip, shear_capacity_y: 11.02629 kip}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {b: 6 in, d: 4 in, t: 0.375 in, x: 0.933 in, y: 1.93 in, A: 3.61 in^2, Ix: 13.4 in^4, Iy: 4.86 in^4, Iz: 2.73 in^4, J: 0.177 in^4, Cw: 0.369 in^6, beta_w: 3.14 in, Fy: 36 ksi, L: 51.2 in, loads: service, strut: space-truss, connected_leg: short, Vx: 1.911 kip, Vy: 19.5 kip}
  expect: {status: pass, utilization: 0.6700617, axial_capacity: 48.6056 kip, moment_capacity_w: 103.3798 kip*in, moment_capacity_z: 42.24927 kip*in, moment_capacity_x: 54.09223 kip*in, moment_capacity_y: 40.19968 kip*in, shear_capacity_x: 19.4012 kip, shear_capacity_y: 29.1018 kip}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {b: 2 in, d: 2 in, t: 0.125 in, x: 0.534 in, y: 0.534 in, A: 0.491 in^2, Ix: 0.189 in^4, Iy: 0.189 in^4, Iz: 0.0756 in^4, J: 0.00293 in^4, Cw: 0.000789 in^6, Fy: 50 ksi, L: 17.46 in, loads: service, Lz: 17.46 in, sway_y: yes, Ky: 1.217, axes: geometric, P: -0.5414 kip, My: -0.3468 kip*in, My2: 0.04221 kip*in, Vy: -2.408 kip}
  expect: {status: pass, utilization: 0.5361813, tension_capacity: 14.7006 kip, moment_capacity_x: 3.721819 kip*in, moment_capacity_y: 3.97511 kip*in, shear_capacity_x: 4.491018 kip, shear_capacity_y: 4.491018 kip}
  tolerance: 0.00001
- name: thin legs
  origin: computed
  given: {b: 6 in, d: 6 in, t: 0.25 in, x: 1.6 in, y: 1.6 in, A: 2.94 in^2, Ix: 10.6 in^4, Iy: 10.6 in^4, Iz: 4.24 in^4, J: 0.0612 in^4, Cw: 0.176 in^6, Fy: 36 ksi, L: 40 in, loads: service, P: 10 kip}
  expect: {status: pass, utilization: 0.3738288, axial_capacity: 26.75021 kip}
