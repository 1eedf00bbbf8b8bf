- name: the 6 x 30 in box, 20 ft long
  origin: published
  source: Gaylord (1973), Bending. He gives no wall thickness; it cancels, and is 1/4 in here
  given: {A: 18 in^2, Ix: 1800 in^4, Iy: 144 in^4, Sx: 120 in^3, J: 450 in^4, Cw: 5400 in^6, L: 20 ft, Fy: 65 ksi}
  expect: {slenderness_ltb: 24}
  tolerance: 0.02
- name: unbraced, uniform moment
  origin: computed
  given: {A: 10 in^2, Ix: 250 in^4, Iy: 40 in^4, Sx: 50 in^3, J: 1 in^4, Cw: 900 in^6, L: 200 in, Fy: 50 ksi, P: 60 kip, Mx: 900 kip*in}
  expect: {status: pass, utilization: 0.7276861, governing: unbraced_stability, Cm: 1, Fa: 28.163538 ksi, Fb: 36.189409 ksi, M_cr: 2244.0278 kip*in, slenderness_ltb: 79.527073, FE: 178.88658 ksi, axial_capacity: 281.63538 kip, moment_capacity_x: 1809.4704 kip*in}
  broken: []
- name: unbraced and elastic, single curvature
  origin: computed
  given: {A: 10 in^2, Ix: 250 in^4, Iy: 40 in^4, Sx: 50 in^3, J: 1 in^4, Cw: 900 in^6, L: 600 in, Fy: 50 ksi, Ky: 0.9, P: 20 kip, Mx: -300 kip*in, Mx2: -600 kip*in}
  expect: {status: fail, utilization: 1.2764003, governing: unbraced_stability, Cm: 0.8, Fa: 3.9261801 ksi, Fb: 17.395791 ksi, M_cr: 859.32712 kip*in}
- name: unbraced, more slender in the plane of bending
  origin: computed
  given: {A: 10 in^2, Ix: 250 in^4, Iy: 40 in^4, Sx: 50 in^3, J: 1 in^4, Cw: 900 in^6, L: 200 in, Fy: 50 ksi, Kx: 2, Ky: 0.5, P: 100 kip, Mx: 800 kip*in, Mx2: 0 kip*in}
  expect: {status: pass, utilization: 0.71487363, governing: unbraced_stability, Cm: 0.6, Fa: 36.024664 ksi, Fb: 47.127223 ksi}
- name: braced, mild reverse curvature
  origin: computed
  given: {A: 10 in^2, Ix: 250 in^4, Iy: 40 in^4, Sx: 50 in^3, J: 1 in^4, Cw: 900 in^6, L: 200 in, Fy: 50 ksi, Kx: 2, laterally_braced: yes, P: 250 kip, Mx: 800 kip*in, Mx2: -200 kip*in}
  expect: {status: fail, utilization: 1.0567918, governing: braced_stability, Cm: 0.5, Fa: 36.024664 ksi, Fb: 50 ksi}
- name: braced, full reverse curvature, yields at the ends
  origin: computed
  given: {A: 10 in^2, Ix: 250 in^4, Iy: 40 in^4, Sx: 50 in^3, J: 1 in^4, Cw: 900 in^6, L: 200 in, Fy: 50 ksi, laterally_braced: yes, P: 50 kip, Mx: 2400 kip*in, Mx2: -2400 kip*in}
  expect: {status: fail, utilization: 1.06, governing: yielding, Cm: 0.4, Fa: 46.506166 ksi, Fb: 50 ksi}
- name: axial force alone
  origin: computed
  given: {A: 10 in^2, Ix: 250 in^4, Iy: 40 in^4, Sx: 50 in^3, J: 1 in^4, Cw: 900 in^6, L: 200 in, Fy: 50 ksi, P: 100 kip}
  expect: {status: pass, utilization: 0.35506903, governing: unbraced_stability, Cm: 1}
- name: bending alone
  origin: computed
  given: {A: 10 in^2, Ix: 250 in^4, Iy: 40 in^4, Sx: 50 in^3, J: 1 in^4, Cw: 900 in^6, L: 200 in, Fy: 50 ksi, P: 0 kip, Mx: 1000 kip*in}
  expect: {status: pass, utilization: 0.55264788, governing: unbraced_stability}
- name: just below the Euler load
  origin: computed
  given: {A: 10 in^2, Ix: 250 in^4, Iy: 40 in^4, Sx: 50 in^3, J: 1 in^4, Cw: 900 in^6, L: 600 in, Fy: 50 ksi, laterally_braced: yes, P: 198 kip, Mx: 10 kip*in}
  expect: {status: fail, utilization: 2.0383516, governing: braced_stability}
  broken: []
- name: on the Euler load
  origin: computed
  given: {A: 10 in^2, Ix: 250 in^4, Iy: 40 in^4, Sx: 50 in^3, J: 1 in^4, Cw: 900 in^6, L: 600 in, Fy: 50 ksi, laterally_braced: yes, P: 198.762866411 kip, Mx: 10 kip*in}
  expect: {status: fail, FE: 19.876287 ksi}
  broken: [below_euler]
- name: tension
  origin: computed
  given: {A: 10 in^2, Ix: 250 in^4, Iy: 40 in^4, Sx: 50 in^3, J: 1 in^4, Cw: 900 in^6, L: 200 in, Fy: 50 ksi, P: -0.1 kip, Mx: 100 kip*in}
  expect: {status: out-of-scope}
  broken: [compression_only]
