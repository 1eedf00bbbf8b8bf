- name: the worked column
  origin: published
  source: Worksheet 5.2, Summary
  given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 11.5 ft, P: 200 kip, Mx: 120 kip-ft, My: 40 kip-ft}
  expect: {status: pass, utilization: 0.866, A: 26.356 in^2, weight: 89.611 lbf/ft, Ix: 961.967 in^4,
           Iy: 617.752 in^4, Sx: 120.246 in^3, Sy: 102.959 in^3, rx: 6.041 in, ry: 4.841 in,
           fa: 7.588 ksi, slenderness: 28.504, Cc: 111.554, CF: 2, Fa: 25.277 ksi, Cb: 1,
           Lc: 26.087 ft, Fb: 30.36 ksi, Fex: 286.201 ksi, Fey: 183.791 ksi, Cmx: 1, Cmy: 1,
           H1_1: 0.866, H1_2: 0.823, t_next: 0.433 in}
  tolerance: 0.0006
- name: the worked column, to seven figures
  origin: computed
  given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 138 in, P: 200 kip, Mx: 1440 kip*in, My: 480 kip*in}
  expect: {status: pass, utilization: 0.865568, governing: stability, weight: 89.61106 lbf/ft, Ix: 961.9674 in^4, Iy: 617.7521 in^4, Fa: 25.27735 ksi, Lc: 313.0435 in, Fex: 286.2007 ksi, Fey: 183.7911 ksi, H1_2: 0.8229481, t_next: 0.432784 in}
  broken: [compact_d_wall]
- name: reverse curvature, where yielding governs
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 60 kip, Mx: 400 kip*in, Mx2: -400 kip*in, My: 150 kip*in, My2: -150 kip*in}
  expect: {status: pass, utilization: 0.9124365, governing: yielding, Cb: 1, Lc: 410.8696 in, Cmx: 0.2, Cmy: 0.2, H1_1: 0.3744213}
  broken: []
- name: both peaks at end 2
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 100 kip, Mx: 150 kip*in, Mx2: -300 kip*in, My: -60 kip*in, My2: -100 kip*in}
  expect: {status: pass, utilization: 0.8267756, Cmx: 0.4, Cmy: 0.84, H1_1: 0.6784219, H1_2: 0.8267756}
  broken: []
- name: peaks at opposite ends
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 100 kip, Mx: 300 kip*in, Mx2: 100 kip*in, My: 20 kip*in, My2: 100 kip*in}
  expect: {status: pass, utilization: 0.7062803, H1_1: 0.6949109, H1_2: 0.7062803}
  broken: [peaks_together]
- name: uniform about x, peak at end 1 about y
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 0.5 kip, Mx: 300 kip*in, My: 100 kip*in, My2: 20 kip*in}
  expect: {status: pass, utilization: 0.5350133, Cb: 1}
  broken: []
- name: uniform about y, peak at end 1 about x
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 0 kip, Mx: 300 kip*in, Mx2: 100 kip*in, My: 100 kip*in}
  expect: {status: pass, utilization: 0.5335471, Cb: 1.433333, Lc: 202.1739 in}
  broken: []
- name: uniform about y, peak at end 2 about x
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, Mx: -240 kip*in, Mx2: 300 kip*in, My: 100 kip*in}
  expect: {status: pass, utilization: 0.5335471, Cb: 2.3}
  broken: []
- name: elastic buckling
  origin: computed
  given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 560 in, P: 100 kip}
  expect: {status: pass, utilization: 0.3399466, Fa: 11.16109 ksi, Fb: 27.6 ksi, Cmx: 1, Cmy: 1}
  broken: []
- name: slenderness exactly Cc
  origin: computed
  given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 540.07082479 in}
  expect: {status: computed, Fa: 12 ksi}
- name: sway about x
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 60 kip, Mx: 200 kip*in, Mx2: -150 kip*in, My: 80 kip*in, sway_x: yes, Kx: 1.005}
  expect: {status: pass, utilization: 0.5788519}
  broken: []
- name: sway about y
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 60 kip, Mx: 200 kip*in, My: -40 kip*in, My2: 80 kip*in, sway_y: yes, Ky: 1.005}
  expect: {status: pass, utilization: 0.5999153}
  broken: []
- name: sway with K left at 1
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 0 kip, sway_x: yes, sway_y: yes}
  expect: {status: out-of-scope}
  broken: [sway_length_x, sway_length_y]
- name: exactly at the Euler stress about y
  origin: computed
  given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 700 in, P: 188.26487636 kip}
  expect: {status: fail}
  broken: [euler_y]
- name: exactly at the Euler stress about x
  origin: computed
  given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 700 in, Ky: 0.5, P: 293.16724322 kip}
  expect: {status: fail}
  broken: [euler_x]
- name: b walls exactly compact, and L exactly Lc
  origin: computed
  given: {d: 20 in, b: 20.5 in, t: 0.5 in, Fy: 25 ksi, L: 984 in, My: 100 kip*in}
  expect: {status: pass, utilization: 0.02434335, CF: 2, Fb: 16.5 ksi}
  broken: []
- name: b walls just noncompact
  origin: computed
  given: {d: 12 in, b: 20.51 in, t: 0.5 in, Fy: 25 ksi, L: 100 in}
  expect: {status: computed, CF: 1, Fb: 15 ksi}
- name: d walls exactly compact
  origin: computed
  given: {d: 20.5 in, b: 12 in, t: 0.5 in, Fy: 25 ksi, L: 100 in, My: 100 kip*in}
  expect: {status: pass, utilization: 0.04743328}
  broken: []
- name: depth exactly six widths
  origin: computed
  given: {d: 12 in, b: 2 in, t: 0.5 in, Fy: 46 ksi, L: 40 in}
  expect: {status: computed, Fb: 30.36 ksi}
- name: depth past six widths
  origin: computed
  given: {d: 12.02 in, b: 2 in, t: 0.5 in, Fy: 46 ksi, L: 40 in}
  expect: {status: computed, Fb: 27.6 ksi}
- name: a wall exactly on the slender limit
  origin: computed
  given: {d: 18.5 in, b: 12 in, t: 0.5 in, Fy: 49 ksi, L: 138 in}
  expect: {status: computed, Fa: 26.88056 ksi}
- name: a slender wall
  origin: computed
  given: {d: 18.51 in, b: 12 in, t: 0.5 in, Fy: 49 ksi, L: 138 in}
  expect: {status: out-of-scope}
  broken: [no_slender_wall]
- name: Fy exactly 65 ksi
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 65 ksi, L: 120 in}
  expect: {status: computed, Fa: 29.67039 ksi}
- name: Fy past 65 ksi
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 65.1 ksi, L: 120 in}
  expect: {status: out-of-scope}
  broken: [yield_range]
- name: tension
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: -0.5 kip}
  expect: {status: out-of-scope}
  broken: [no_tension]
- name: slenderness exactly 200
  origin: computed
  given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 968.26840057 in, P: 20 kip}
  expect: {status: pass, utilization: 0.203262, Fa: 3.733285 ksi}
  broken: []
- name: slenderness past 200
  origin: computed
  given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 969 in, P: 20 kip}
  expect: {status: fail}
  broken: [slenderness_range]
- name: shear is not checked
  origin: computed
  given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 138 in, P: 100 kip, Vy: 20 kip}
  expect: {status: partial, utilization: 0.1501018}
- name: a side of exactly 4t
  origin: computed
  given: {d: 4 in, b: 2 in, t: 0.5 in, Fy: 46 ksi, L: 40 in}
  expect: {status: computed, A: 4.356194 in^2}
- name: a side under 4t
  origin: computed
  given: {d: 4 in, b: 1.99 in, t: 0.5 in, Fy: 46 ksi, L: 40 in}
  expect: {status: invalid}
- name: a brace between the ends
  given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 138 in, Ly: 69 in, P: 200 kip}
  expect: {status: out-of-scope}
  broken: [one_length]
- name: unbraced lengths that are given, and are all L
  given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 138 in, Lx: 138 in, Ly: 138 in, Lb: 138 in}
  expect: {status: computed}
