- name: 12x8x3/16 column
  origin: published
  source: AISC Design Examples v13, E.10 (2005; the same rule)
  given: {d: 12 in, b: 8 in, t: 3/16 in, Fy: 46 ksi, L: 24 ft, loads: factored}
  expect: {axial_capacity: 155 kip}
  tolerance: 0.01
- name: 12x10x3/8 column
  origin: published
  source: AISC Design Examples v14, E.9
  given: {d: 12 in, b: 10 in, t: 3/8 in, Fy: 46 ksi, L: 16 ft, loads: factored}
  expect: {axial_capacity: 518 kip}
  tolerance: 0.01
- name: the worked column, ASD
  origin: computed
  given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 138 in, loads: service, P: 200 kip, Mx: 1440 kip*in, My: 480 kip*in}
  expect: {status: pass, utilization: 0.8177171, governing: high_axial, t_design: 0.465 in, Pn: 1072.597 kip, Mnx: 6213.736 kip*in, Mny: 4802.509 kip*in, Vny: 374.8811 kip, Vnx: 272.2091 kip, Tn: 4588.889 kip*in}
  broken: []
- name: the worked column in torsion, ASD
  origin: computed
  given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 138 in, loads: service, T: 2000 kip*in}
  expect: {status: pass, utilization: 0.7278450, governing: torsion}
- name: the worked column, LRFD
  origin: computed
  given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 138 in, loads: factored, P: 300 kip, Mx: 2160 kip*in, My: 720 kip*in}
  expect: {status: pass, utilization: 0.8151909, governing: high_axial, axial_capacity: 965.3369 kip, moment_capacity_x: 5592.362 kip*in, moment_capacity_y: 4322.258 kip*in}
- name: amplified moments that vary along the length
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 240 in, loads: factored, P: 120 kip, Mx: 160 kip*in, Mx2: 200 kip*in, My: -100 kip*in, My2: -60 kip*in}
  expect: {status: pass, utilization: 0.8030201, governing: high_axial}
- name: reverse curvature, where B1 is 1
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, P: 40 kip, Mx: 400 kip*in, Mx2: -400 kip*in, My: -100 kip*in, My2: 150 kip*in}
  expect: {status: pass, utilization: 0.5122488, governing: low_axial}
- name: second-order forces, with sway
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, P: 120 kip, Mx: 300 kip*in, My: 100 kip*in, sway_x: yes, sway_y: yes, analysis: second-order}
  expect: {status: pass, utilization: 0.5966583}
  broken: []
- name: tension, with sway
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, P: -200 kip, Mx: 300 kip*in, My: 100 kip*in, sway_x: yes, sway_y: yes}
  expect: {status: pass, utilization: 0.7140207, governing: high_axial}
  broken: []
- name: axial ratio exactly 0.2
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, P: 80.225135683 kip, Mx: 1200 kip*in}
  expect: {status: fail, utilization: 1.081983, governing: high_axial}
- name: axial ratio just under 0.2
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, P: 80.02 kip, Mx: 300 kip*in}
  expect: {status: pass, utilization: 0.3477748, governing: low_axial}
- name: sway with K left at 1
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, P: 0 kip, sway_x: yes, sway_y: yes}
  expect: {status: out-of-scope}
  broken: [sway_length_x, sway_length_y]
- name: first-order sway moments in compression
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, sway_x: yes, sway_y: yes, Kx: 1.005, Ky: 1.005, P: 0.5 kip, Mx: 0.5 kip*in, My: 0.5 kip*in}
  expect: {status: out-of-scope}
  broken: [sway_moment_x, sway_moment_y]
- name: sway with no moment
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, sway_x: yes, sway_y: yes, Kx: 1.005, Ky: 1.005, P: 100 kip}
  expect: {status: pass, utilization: 0.2497483}
  broken: []
- name: sway moments with no axial force
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, sway_x: yes, sway_y: yes, Kx: 1.005, Ky: 1.005, Mx: 300 kip*in, My: 100 kip*in}
  expect: {status: pass, utilization: 0.3346878}
  broken: []
- name: exactly at the Euler load, with moments
  origin: computed
  given: {d: 12 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 700 in, wall: actual, loads: factored, P: 283.54253991 kip, Mx: 0.5 kip*in, My: 0.5 kip*in}
  expect: {status: fail}
  broken: [euler_x, euler_y]
- name: past the Euler load with no moment, which fails by its ratio
  origin: computed
  given: {d: 12 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 700 in, wall: actual, loads: factored, P: 290 kip}
  expect: {status: fail, utilization: 1.295799, governing: high_axial}
  broken: []
- name: past the Euler load, with second-order moments
  origin: computed
  given: {d: 12 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 700 in, wall: actual, loads: factored, P: 290 kip, Mx: 300 kip*in, My: 100 kip*in, analysis: second-order}
  expect: {status: fail, utilization: 1.385778, governing: high_axial}
  broken: []
- name: fixed ends carry more than the Euler load of pinned ones
  origin: computed
  given: {d: 12 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 700 in, wall: actual, loads: factored, P: 290 kip, Kx: 0.65, Ky: 0.65}
  expect: {status: pass, utilization: 0.5950389, governing: high_axial}
  broken: []
- name: light compression, which H1-1b would halve
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, P: 0.5 kip}
  expect: {status: pass, utilization: 0.001246492, governing: pure_compression}
  broken: []
- name: light tension, which H1-1b would halve
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, P: -0.5 kip}
  expect: {status: pass, utilization: 0.001041301, governing: pure_tension}
  broken: []
- name: slenderness exactly 200
  origin: computed
  given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 968.26840057 in, loads: factored, wall: actual}
  expect: {status: computed, Pn: 165.3941 kip}
  broken: []
- name: slenderness past 200
  origin: computed
  given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 969 in, loads: factored, wall: actual}
  expect: {status: computed, Pn: 165.1445 kip}
  broken: [slenderness_range]
- name: slenderness past 200, in tension
  origin: computed
  given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 969 in, P: -20 kip, loads: factored, wall: actual}
  expect: {status: pass}
  broken: [slenderness_range]
- name: slenderness exactly at the elastic limit
  origin: computed
  given: {d: 8 in, b: 8 in, t: 0.25 in, Fy: 46.4 ksi, L: 370.52184586 in, wall: actual, loads: factored}
  expect: {status: computed, Pn: 137.4447 kip}
- name: slenderness just past the elastic limit
  origin: computed
  given: {d: 8 in, b: 8 in, t: 0.25 in, Fy: 46.4 ksi, L: 370.9 in, wall: actual, loads: factored}
  expect: {status: computed, Pn: 137.1124 kip}
- name: four slender walls
  origin: computed
  given: {d: 16 in, b: 12 in, t: 0.25 in, Fy: 46.4 ksi, L: 240 in, wall: actual, loads: factored}
  expect: {status: computed, Pn: 435.014 kip, Mnx: 2741.833 kip*in, Mny: 2000.798 kip*in, Vny: 212.28 kip, Vnx: 156.6 kip, Tn: 2574.39 kip*in}
- name: the shortcut f = Fy
  origin: computed
  pins: f=46.4ksi
  given: {d: 16 in, b: 12 in, t: 0.25 in, Fy: 46.4 ksi, L: 240 in, wall: actual, loads: factored}
  expect: {status: computed, Pn: 417.7551 kip}
- name: f = Fy leaves a wall exactly on the slender limit whole
  origin: computed
  pins: f=46.4ksi
  given: {d: 9.5 in, b: 9.5125 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
  expect: {status: computed, Pn: 414.4562 kip}
- name: one wall exactly where E7-18 starts, one just short
  origin: computed
  pins: f=11.6ksi
  given: {d: 18.25 in, b: 18.225 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
  expect: {status: computed, Pn: 823.0641 kip}
- name: slender walls in a column that buckles elastically
  origin: computed
  given: {d: 24 in, b: 10 in, t: 0.25 in, Fy: 46.4 ksi, L: 720 in, wall: actual, loads: factored}
  expect: {status: computed, Pn: 153.5051 kip}
- name: flanges exactly compact, and just noncompact
  origin: computed
  given: {d: 7.7625 in, b: 7.75 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
  expect: {status: computed, Mnx: 952.6534 kip*in, Mny: 950.8585 kip*in}
- name: flanges exactly noncompact, and just slender
  origin: computed
  given: {d: 9.5125 in, b: 9.5 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
  expect: {status: computed, Mnx: 1257.258 kip*in, Mny: 1254.7 kip*in}
- name: webs exactly compact
  origin: computed
  given: {d: 15.875 in, b: 6 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
  expect: {status: computed, Mnx: 2399.638 kip*in, Tn: 1248.945 kip*in}
- name: webs just noncompact
  origin: computed
  given: {d: 15.90625 in, b: 6 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
  expect: {status: computed, Mnx: 2406.456 kip*in}
- name: webs exactly on the slender limit
  origin: computed
  given: {d: 36.375 in, b: 7 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
  expect: {status: computed, Mnx: 7684.87 kip*in, Vny: 115.2368 kip, Tn: 786.6836 kip*in}
  broken: []
- name: webs exactly on the slender limit, with a moment
  origin: computed
  given: {d: 7 in, b: 36.375 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored, My: 3000 kip*in}
  expect: {status: pass, utilization: 0.4337527, governing: low_axial}
  broken: []
- name: slender webs under axial force alone
  origin: computed
  given: {d: 7 in, b: 36.40625 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored, P: 200 kip}
  expect: {status: pass, utilization: 0.5322303, governing: high_axial, Pn: 417.5302 kip}
  broken: []
- name: slender webs with a moment
  origin: computed
  given: {d: 7 in, b: 36.40625 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored, P: 200 kip, My: 0.5 kip*in}
  expect: {status: out-of-scope}
  broken: [wall_range]
- name: slender webs with a moment about the other axis
  origin: computed
  given: {d: 7 in, b: 36.40625 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored, Mx: 0.5 kip*in}
  expect: {status: out-of-scope}
  broken: [wall_range]
- name: slender webs with a shear along b
  origin: computed
  given: {d: 7 in, b: 36.40625 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored, Vx: 0.5 kip}
  expect: {status: out-of-scope}
  broken: [wall_range]
- name: slender webs with a shear along d
  origin: computed
  given: {d: 7 in, b: 36.40625 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored, Vy: 0.5 kip}
  expect: {status: out-of-scope}
  broken: [wall_range]
- name: slender webs with a torque
  origin: computed
  given: {d: 7 in, b: 36.40625 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored, T: 0.5 kip*in}
  expect: {status: out-of-scope}
  broken: [wall_range]
- name: shear exactly on both thresholds
  origin: computed
  given: {d: 14.5 in, b: 17.875 in, t: 0.25 in, Fy: 58 ksi, L: 60 in, wall: actual, loads: factored, Vy: -150 kip, Vx: 20 kip}
  expect: {status: pass, utilization: 0.6966214, governing: shear_y, Vny: 239.25 kip, Vnx: 239.25 kip}
- name: shear just past both thresholds
  origin: computed
  given: {d: 14.525 in, b: 17.9 in, t: 0.25 in, Fy: 58 ksi, L: 60 in, wall: actual, loads: factored, Vy: 20 kip, Vx: -150 kip}
  expect: {status: pass, utilization: 0.6962523, governing: shear_x, Vny: 239.25 kip, Vnx: 239.3768 kip}
- name: torsion exactly on the yield limit
  origin: computed
  given: {d: 16.0625 in, b: 8 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
  expect: {status: computed, Tn: 1704.172 kip*in}
- name: torsion just past the yield limit
  origin: computed
  given: {d: 16.09375 in, b: 8 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
  expect: {status: computed, Tn: 1704.066 kip*in}
- name: torsion exactly on the elastic limit
  origin: computed
  given: {d: 8 in, b: 19.9375 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored, T: -900 kip*in}
  expect: {status: pass, utilization: 0.5904519, governing: torsion, Tn: 1693.618 kip*in}
- name: torsion just past the elastic limit
  origin: computed
  given: {d: 8 in, b: 19.96875 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
  expect: {status: computed, Tn: 1693.561 kip*in}
- name: torsion ratio exactly 0.2
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, P: 100 kip, Mx: 300 kip*in, Vy: 30 kip, T: 190.76326187 kip*in}
  expect: {status: pass, utilization: 0.4721503, governing: high_axial}
- name: torsion ratio just past 0.2
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, P: 100 kip, Mx: 300 kip*in, Vy: -30 kip, Vx: 5 kip, T: 191.2 kip*in}
  expect: {status: pass, utilization: 0.6576727, governing: combined_torsion}
- name: torsion with the larger shear along b
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, My: 300 kip*in, Vy: 5 kip, Vx: -30 kip, T: -400 kip*in}
  expect: {status: pass, utilization: 0.7824214, governing: combined_torsion}
- name: braces between the ends
  origin: computed
  given: {d: 12 in, b: 4 in, t: 0.375 in, Fy: 46 ksi, L: 300 in, loads: factored, Lx: 200 in, Ly: 150 in, P: 50 kip, Mx: 300 kip*in, Mx2: -200 kip*in, My: 40 kip*in, My2: -20 kip*in}
  expect: {status: pass, utilization: 0.4476622, axial_capacity: 249.2732 kip, moment_capacity_x: 1518.159 kip*in}
- name: rupture of the net section
  origin: computed
  given: {d: 12 in, b: 4 in, t: 0.375 in, Fy: 46 ksi, L: 300 in, loads: factored, Fu: 58 ksi, Ae_net: 7 in^2, P: -100 kip, Mx: 300 kip*in}
  expect: {status: pass, utilization: 0.5040585, tension_capacity: 304.5 kip}
