- name: beam, 6 ft, ASD
  origin: published
  source: "AISC Design Examples v13, F.11 (2005; the same rule)"
  given: {b: 4 in, d: 4 in, t: 0.25 in, x: 1.08 in, y: 1.08 in, A: 1.93 in^2, Ix: 3 in^4, Iy: 3 in^4, Iz: 1.19 in^4, J: 0.0438 in^4, Cw: 0.0505 in^6, Fy: 36 ksi, L: 6 ft, axes: geometric, Mx: -0.9 kip-ft, loads: service}
  expect: {moment_capacity_x: 2.22 kip-ft}
  tolerance: 0.01
- name: 6 by 4 in, 36 ksi, compression, bending about x and y
  origin: computed
  given: {b: 6 in, d: 4 in, t: 0.4674 in, x: 0.975 in, y: 1.97 in, A: 4.46 in^2, Ix: 16.4 in^4, Iy: 5.93 in^4, Iz: 3.38 in^4, J: 0.324 in^4, Cw: 0.695 in^6, beta_w: 3.13 in, Fy: 36 ksi, L: 1.04 in, loads: service, Cb: 1.14, P: 7.662 kip, Mx: 23 kip*in, Mx2: -13 kip*in, My: 8.1 kip*in}
  expect: {status: pass, utilization: 0.5112824, Q: 0.9962613, axial_capacity: 95.77709 kip, moment_capacity_x: 73.53111 kip*in, moment_capacity_y: 50.25713 kip*in, moment_capacity_w: 153.464 kip*in, moment_capacity_z: 52.96377 kip*in, shear_capacity_x: 24.18165 kip, shear_capacity_y: 36.27248 kip}
- name: 6 by 4 in, 36 ksi, tension, bending about y, braced throughout, geometric axes
  origin: computed
  given: {b: 6 in, d: 4 in, t: 0.2312 in, x: 0.887 in, y: 1.89 in, A: 2.26 in^2, Ix: 8.62 in^4, Iy: 3.18 in^4, Iz: 1.78 in^4, J: 0.0402 in^4, Cw: 0.0901 in^6, beta_w: 3.15 in, Fy: 36 ksi, L: 3.85 in, loads: service, Lx: 2 in, Lz: 4.2 in, Lb: 0 in, axes: geometric, Fu: 45 ksi, Ae_net: 1.6 in^2, P: -10.2 kip, My: 4.3 kip*in}
  expect: {status: pass, utilization: 0.4246755, Q: 0.6339347, axial_capacity: 27.90756 kip, tension_capacity: 36 kip, moment_capacity_x: 38.39534 kip*in, moment_capacity_y: 30.42263 kip*in, shear_capacity_x: 11.96149 kip, shear_capacity_y: 17.94223 kip}
- name: 4 by 4 in, 65 ksi, compression, bending about x and y
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.2071 in, x: 1.08 in, y: 1.08 in, A: 1.61 in^2, Ix: 2.56 in^4, Iy: 2.56 in^4, Iz: 1.03 in^4, J: 0.0231 in^4, Cw: 0.0292 in^6, Fy: 65 ksi, L: 3.07 in, loads: factored, Kx: 0.8, P: 35.79 kip, Mx: -10 kip*in, My: -15 kip*in, My2: 18 kip*in}
  expect: {status: fail, utilization: 1.074839, Q: 0.6338708, axial_capacity: 59.64815 kip, moment_capacity_x: 46.42894 kip*in, moment_capacity_y: 34.98718 kip*in, moment_capacity_w: 73.74087 kip*in, moment_capacity_z: 37.23022 kip*in, shear_capacity_x: 29.07684 kip, shear_capacity_y: 29.07684 kip}
- name: 4 by 4 in, 36 ksi, tension, bending about y, shear, geometric axes
  origin: computed
  given: {b: 4 in, d: 4 in, t: 0.1975 in, x: 1.07 in, y: 1.07 in, A: 1.54 in^2, Ix: 2.45 in^4, Iy: 2.45 in^4, Iz: 0.983 in^4, J: 0.02 in^4, Cw: 0.0254 in^6, Fy: 36 ksi, L: 3.36 in, loads: factored, Lb: 2.2 in, axes: geometric, P: -20.6 kip, My: -7.7 kip*in, My2: -4 kip*in, Vy: -4.2 kip}
  expect: {status: pass, utilization: 0.6497047, Q: 0.7976761, axial_capacity: 35.7207 kip, tension_capacity: 49.896 kip, moment_capacity_x: 25.20228 kip*in, moment_capacity_y: 32.51058 kip*in, shear_capacity_x: 15.3576 kip, shear_capacity_y: 15.3576 kip}
- name: 4 by 3.5 in, 36 ksi, compression, bending about y
  origin: computed
  given: {b: 4 in, d: 3.5 in, t: 0.199 in, x: 0.891 in, y: 1.14 in, A: 1.45 in^2, Ix: 2.36 in^4, Iy: 1.7 in^4, Iz: 0.79 in^4, J: 0.0192 in^4, Cw: 0.0216 in^6, beta_w: 0.87 in, Fy: 36 ksi, L: 3.28 in, loads: factored, Ly: 2.5 in, P: 21.16 kip, My: 4.8 kip*in, My2: 1.8 kip*in}
  expect: {status: pass, utilization: 0.8084258, Q: 0.801764, axial_capacity: 35.27219 kip, moment_capacity_x: 23.72431 kip*in, moment_capacity_y: 23.0194 kip*in, moment_capacity_w: 57.68448 kip*in, moment_capacity_z: 24.15427 kip*in, shear_capacity_x: 13.53996 kip, shear_capacity_y: 15.47424 kip}
- name: the constants of F10, at 48 in
  origin: computed
  given: {L: 48 in, Fy: 50 ksi, loads: service, strut: concentric, connected_leg: long, axes: principal, b: 4 in, d: 4 in, t: 0.25 in, x: 1.08 in, y: 1.08 in, A: 1.93 in^2, Ix: 3 in^4, Iy: 3 in^4, Iz: 1.19 in^4, J: 0.0438 in^4, Cw: 0.0505 in^6, beta_w: 0 in}
  expect: {moment_capacity_x: 31.17372 kip*in}
- name: the constants of E5, at 104 in
  origin: computed
  given: {L: 104 in, Fy: 70 ksi, loads: service, strut: space-truss, connected_leg: short, axes: principal, b: 3 in, d: 2.5 in, t: 0.5 in, x: 0.746 in, y: 0.995 in, A: 2.5 in^2, Ix: 2.07 in^4, Iy: 1.29 in^4, Iz: 0.665 in^4, J: 0.213 in^4, Cw: 0.112 in^6, beta_w: 0.86 in, P: -17.1 kip, Mx2: -0.1377 kip*in}
  expect: {axial_capacity: 13.74384 kip}
