- name: 12x10x3/8 column
  origin: published
  source: AISC Design Examples v16, E.9
  given: {d: 12 in, b: 10 in, t: 3/8 in, Fy: 50 ksi, L: 16 ft, loads: factored}
  expect: {axial_capacity: 556 kip}
  tolerance: 0.01
- name: 12x8x3/16 column
  origin: published
  source: AISC Design Examples v16, E.10
  given: {d: 12 in, b: 8 in, t: 3/16 in, Fy: 50 ksi, L: 24 ft, loads: service}
  expect: {axial_capacity: 101 kip}
  tolerance: 0.01
- name: 10x6x3/16 beam
  origin: published
  source: AISC Design Examples v16, F.7B
  given: {d: 10 in, b: 6 in, t: 3/16 in, Fy: 50 ksi, L: 21 ft, loads: factored}
  expect: {moment_capacity_x: 59.7 kip-ft}
  tolerance: 0.01
- name: 8x8x3/16 beam
  origin: published
  source: AISC Design Examples v16, F.8A
  given: {d: 8 in, b: 8 in, t: 3/16 in, Fy: 50 ksi, L: 21 ft, loads: factored}
  expect: {moment_capacity_x: 46.3 kip-ft}
  tolerance: 0.01
- name: the worked column, ASD
  origin: computed
  given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 138 in, loads: service, P: 200 kip, Mx: 1440 kip*in, My: 480 kip*in}
  expect: {status: pass, utilization: 0.8177546, governing: high_axial, t_design: 0.465 in, Pn: 1072.597 kip, Mnx: 6213.736 kip*in, Mny: 4801.341 kip*in, Vny: 374.8811 kip, Vnx: 272.2091 kip, Tn: 4588.889 kip*in}
  broken: []
- name: the worked column, LRFD
  origin: computed
  given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 138 in, loads: factored, P: 300 kip, Mx: 2160 kip*in, My: 720 kip*in}
  expect: {status: pass, utilization: 0.8152282, governing: high_axial, axial_capacity: 965.3369 kip, moment_capacity_x: 5592.362 kip*in, moment_capacity_y: 4321.207 kip*in}
- name: amplified moments that vary along the length
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 240 in, loads: factored, P: 120 kip, Mx: 160 kip*in, Mx2: 200 kip*in, My: -100 kip*in, My2: -60 kip*in}
  expect: {status: pass, utilization: 0.8030235, governing: high_axial}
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
  expect: {status: computed, Pn: 426.356 kip, Mnx: 2741.833 kip*in, Mny: 2000.798 kip*in, Vny: 212.28 kip, Vnx: 156.6 kip, Tn: 2574.39 kip*in}
- name: a wall exactly fully effective
  origin: computed
  given: {d: 11.235322925 in, b: 8 in, t: 0.25 in, Fy: 46.4 ksi, L: 240 in, wall: actual, loads: factored}
  expect: {status: computed, Pn: 297.4918 kip}
- name: inelastic lateral-torsional buckling
  origin: computed
  given: {d: 16 in, b: 4 in, t: 0.25 in, Fy: 46.4 ksi, L: 300 in, wall: actual, loads: factored}
  expect: {status: computed, Mnx: 1989.096 kip*in, Mny: 489.3499 kip*in}
- name: elastic lateral-torsional buckling about y
  origin: computed
  given: {d: 2 in, b: 20 in, t: 0.25 in, Fy: 46.4 ksi, L: 900 in, wall: actual, loads: factored}
  expect: {status: computed, Mnx: 211.1279 kip*in, Mny: 946.3768 kip*in}
  broken: [slenderness_range]
- name: L exactly Lp
  origin: computed
  given: {d: 20 in, b: 2 in, t: 0.25 in, Fy: 46.4 ksi, L: 21.381312256 in, wall: actual, loads: factored}
  expect: {status: computed, Mnx: 2432.917 kip*in}
- name: L exactly Lr
  origin: computed
  given: {d: 20 in, b: 2 in, t: 0.25 in, Fy: 46.4 ksi, L: 671.48980193 in, wall: actual, loads: factored}
  expect: {status: computed, Mnx: 1268.432 kip*in}
- name: a long square tube does not buckle laterally
  origin: computed
  given: {d: 4 in, b: 4 in, t: 0.25 in, Fy: 46.4 ksi, L: 250 in, wall: actual, loads: factored}
  expect: {status: computed, Mnx: 230.4645 kip*in, Mny: 230.4645 kip*in}
- name: flanges exactly compact, and just noncompact
  origin: computed
  given: {d: 7.7625 in, b: 7.75 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
  expect: {status: computed, Mnx: 952.6534 kip*in, Mny: 950.6405 kip*in}
- name: flanges exactly noncompact, and just slender
  origin: computed
  given: {d: 9.5125 in, b: 9.5 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
  expect: {status: computed, Mnx: 1256.858 kip*in, Mny: 1254.7 kip*in}
- name: webs exactly compact
  origin: computed
  given: {d: 15.875 in, b: 6 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
  expect: {status: computed, Mnx: 2399.638 kip*in, Tn: 1248.945 kip*in}
- name: webs just noncompact
  origin: computed
  given: {d: 15.90625 in, b: 6 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
  expect: {status: computed, Mnx: 2406.506 kip*in}
- name: webs exactly on the slender limit
  origin: computed
  given: {d: 36.375 in, b: 7 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
  expect: {status: computed, Mnx: 7686.159 kip*in, Vny: 115.2368 kip, Tn: 786.6836 kip*in}
  broken: []
- name: slender webs under axial force alone
  origin: computed
  given: {d: 7 in, b: 36.40625 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored, P: 200 kip}
  expect: {status: pass, utilization: 0.5357942, governing: high_axial, Pn: 414.7529 kip}
  broken: []
- name: slender webs with a moment
  origin: computed
  given: {d: 7 in, b: 36.40625 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored, P: 200 kip, My: 0.5 kip*in}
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
- name: service loads brought to LRFD
  origin: computed
  pins: basis=factored
  given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 138 in, P: 200 kip, Mx: 1440 kip*in, My: 480 kip*in, loads: service, load_factor: 1.5}
  expect: {status: pass, utilization: 0.8152282}
- name: second-order forces cannot be scaled up
  origin: computed
  pins: basis=factored
  given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 138 in, P: 200 kip, Mx: 1440 kip*in, My: 480 kip*in, loads: service, load_factor: 1.005, analysis: second-order}
  expect: {status: invalid}
- name: K above 1 under first-order moments, with no sway
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, P: 100 kip, Mx: 0.5 kip*in, My: 0.5 kip*in, Kx: 1.005, Ky: 1.005}
  expect: {status: pass, utilization: 0.2505878}
  broken: [braced_length_x, braced_length_y]
- name: K above 1 under second-order moments
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, P: 100 kip, Mx: 300 kip*in, My: 100 kip*in, Kx: 1.2, Ky: 1.2, analysis: second-order}
  expect: {status: pass, utilization: 0.5673297}
  broken: []
- name: shears with no moment
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 288 in, loads: factored, Vy: 12 kip, Vx: -12 kip}
  expect: {status: pass, utilization: 0.1128021}
  broken: [span_moment_x, span_moment_y]
- name: the largest shears that the end moments explain
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 288 in, loads: factored, Mx: 342.6666667 kip*in, My: -129 kip*in, Vy: -10 kip, Vx: 4 kip}
  expect: {status: pass, utilization: 0.3975085}
  broken: []
- name: shears just too large for the end moments
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 288 in, loads: factored, Mx: 342.6 kip*in, My: -128.9 kip*in, Vy: -10 kip, Vx: 4 kip}
  expect: {status: pass, utilization: 0.3973586}
  broken: [span_moment_x, span_moment_y]
- name: a span's peak moments, under loads L/20 from a support
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 288 in, loads: factored, Mx: 144 kip*in, Mx2: 144 kip*in, My: 72 kip*in, My2: 72 kip*in, Vy: 10 kip, Vx: 5 kip}
  expect: {status: pass, utilization: 0.1842727}
  broken: []
- name: equal moments too small to be a span's peak
  origin: computed
  given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 288 in, loads: factored, Mx: 143.9 kip*in, Mx2: 143.9 kip*in, My: 71.9 kip*in, My2: 71.9 kip*in, Vy: 10 kip, Vx: 5 kip}
  expect: {status: pass, utilization: 0.1840964}
  broken: [span_moment_x, span_moment_y]
- name: braces between the ends
  origin: computed
  given: {d: 12 in, b: 4 in, t: 0.375 in, Fy: 46 ksi, L: 300 in, loads: factored, Lx: 200 in, Ly: 150 in, P: 50 kip, Mx: 300 kip*in, Mx2: -200 kip*in, My: 40 kip*in, My2: -20 kip*in}
  expect: {status: pass, utilization: 0.4487965, axial_capacity: 249.2732 kip, moment_capacity_x: 1508.95 kip*in}
- name: rupture of the net section
  origin: computed
  given: {d: 12 in, b: 4 in, t: 0.375 in, Fy: 46 ksi, L: 300 in, loads: factored, Fu: 58 ksi, Ae_net: 7 in^2, P: -100 kip, Mx: 300 kip*in}
  expect: {status: pass, utilization: 0.5092842, tension_capacity: 304.5 kip}
- name: a given Cb, in the inelastic range
  origin: computed
  given: {d: 12 in, b: 4 in, t: 0.375 in, Fy: 46 ksi, L: 300 in, loads: factored, Lb: 600 in, Cb: 1.1, Mx: 300 kip*in}
  expect: {status: pass, utilization: 0.1976077, moment_capacity_x: 1518.159 kip*in}
- name: a given Cb, in the elastic range
  origin: computed
  given: {d: 12 in, b: 2 in, t: 0.375 in, Fy: 70 ksi, L: 300 in, loads: factored, Lb: 1400 in, Cb: 1.3, Mx: 300 kip*in}
  expect: {status: pass, utilization: 0.5889186, moment_capacity_x: 509.4082 kip*in}
- name: a Cb that reaches the plastic moment
  origin: computed
  given: {d: 12 in, b: 4 in, t: 0.375 in, Fy: 46 ksi, L: 300 in, loads: factored, Cb: 1.67, Mx: 300 kip*in}
  expect: {status: pass, utilization: 0.1976077, moment_capacity_x: 1518.159 kip*in}
- name: a wide tube braced about y only
  origin: computed
  given: {d: 4 in, b: 12 in, t: 0.375 in, Fy: 46 ksi, L: 200 in, loads: factored, My: 300 kip*in, Ly: 100 in}
  expect: {status: pass, utilization: 0.1976077}
  broken: [braced_for_y]
- name: a wide tube braced about both axes
  origin: computed
  given: {d: 4 in, b: 12 in, t: 0.375 in, Fy: 46 ksi, L: 200 in, loads: factored, My: 300 kip*in, Lx: 100 in, Ly: 100 in}
  expect: {status: pass, utilization: 0.1976077}
  broken: []
- name: a net area that is the area
  given: {d: 12 in, b: 4 in, t: 0.375 in, wall: actual, Fy: 46 ksi, L: 100 in, loads: factored, Ae_net: 11.0753594007 in^2}
  expect: {status: computed}
- name: a net area above the area
  given: {d: 12 in, b: 4 in, t: 0.375 in, Fy: 46 ksi, L: 100 in, loads: factored, Ae_net: 11 in^2}
  expect: {status: invalid}
- name: corners of twice the wall
  given: {d: 8 in, b: 8 in, t: 0.5 in, corner_radius: 1 in, Fy: 50 ksi, L: 10 ft, P: 100 kip, loads: factored}
  expect: {status: pass}
  broken: []
- name: rounder corners
  given: {d: 8 in, b: 8 in, t: 0.5 in, corner_radius: 1.005 in, Fy: 50 ksi, L: 10 ft, P: 100 kip, loads: factored}
  expect: {status: pass}
  broken: [corners_as_taken]
