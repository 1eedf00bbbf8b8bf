- name: W18x50 at its plastic moment
  origin: published
  source: AISC Design Examples v16, F.1-1B (W18x50, braced)
  given: {d: 18 in, bf: 7.5 in, tf: 0.57 in, tw: 0.355 in, A: 14.7 in^2, Ix: 800 in^4, Iy: 40.1 in^4, J: 1.24 in^4, Zx: 101 in^3, Zy: 16.6 in^3, Fy: 50 ksi, tip: free, loads: factored, L: 1 ft}
  expect: {moment_capacity_x: 379 kip-ft}
  tolerance: 0.005
- name: elastic lateral-torsional buckling, ASD
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, Fy: 50 ksi, tip: braced, loads: service, Mx: 150 kip*in}
  expect: {status: pass, utilization: 0.7142247, governing: low_axial, Lp: 44.48958 in, Lr: 126.0118 in, Mnx: 350.73 kip*in, Mny: 217.9911 kip*in, Pn: 30.47192 kip}
  broken: []
- name: inelastic lateral-torsional buckling, free tip
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, L: 120 in, Fy: 46.4 ksi, tip: free, loads: factored, P: 80 kip, Mx: -600 kip*in, My: -100 kip*in}
  expect: {status: pass, utilization: 0.9372098, governing: high_axial, Mnx: 2480.393 kip*in, Pn: 186.1917 kip}
- name: compression and bending, ASD
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: service, P: 80 kip, Mx: 400 kip*in, My: 100 kip*in}
  expect: {status: pass, utilization: 0.798629, governing: high_axial, Pn: 433.2963 kip}
- name: tension
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: factored, P: -200 kip, Mx: -600 kip*in, My: -100 kip*in}
  expect: {status: pass, utilization: 0.7546172, governing: high_axial}
- name: axial ratio exactly 0.2
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: factored, P: 77.993332231 kip, Mx: 2400 kip*in}
  expect: {status: fail, utilization: 1.206777, governing: high_axial}
- name: axial ratio just under 0.2
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: factored, P: 77.78 kip, Mx: 600 kip*in}
  expect: {status: pass, utilization: 0.3828411, governing: low_axial}
- name: light compression, which H1-1b would halve
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: factored, P: 0.5 kip}
  expect: {status: pass, utilization: 0.001282161, governing: pure_compression}
  broken: []
- name: light tension, which H1-1b would halve
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: factored, P: -0.5 kip}
  expect: {status: pass, utilization: 0.000965579, governing: pure_tension}
  broken: []
- name: L exactly Lp
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, L: 81.674138785 in, Fy: 46.4 ksi, tip: braced, loads: factored}
  expect: {status: computed, Mnx: 2695.84 kip*in}
- name: L exactly Lr
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, L: 263.6445912 in, Fy: 46.4 ksi, tip: braced, loads: factored}
  expect: {status: computed, Mnx: 1672.9 kip*in}
- name: flanges exactly compact
  origin: computed
  given: {d: 12 in, bf: 9.5 in, tf: 0.5 in, tw: 0.4 in, L: 48 in, Fy: 46.4 ksi, tip: braced, loads: factored}
  expect: {status: computed, Mnx: 3096.04 kip*in, Mny: 1067.316 kip*in}
- name: flanges just noncompact
  origin: computed
  given: {d: 12 in, bf: 9.52 in, tf: 0.5 in, tw: 0.4 in, L: 48 in, Fy: 46.4 ksi, tip: braced, loads: factored}
  expect: {status: computed, Mnx: 3099.884 kip*in, Mny: 1070.979 kip*in}
- name: thick web, so 1.6 Sy caps the plastic moment about y
  origin: computed
  given: {d: 24 in, bf: 4 in, tf: 0.3 in, tw: 0.6 in, L: 48 in, Fy: 46.4 ksi, tip: braced, loads: factored}
  expect: {status: computed, Mny: 134.4189 kip*in}
- name: web and flanges exactly on their limits, both slender in compression
  origin: computed
  given: {d: 24 in, bf: 12.5 in, tf: 0.25 in, tw: 0.25 in, L: 60 in, Fy: 46.4 ksi, tip: braced, loads: factored}
  expect: {status: computed, Mnx: 3117.41 kip*in, Mny: 423.0757 kip*in, Pn: 318.9337 kip, Vny: 112.9265 kip}
  broken: []
- name: a noncompact web
  origin: computed
  given: {d: 24.02 in, bf: 12.5 in, tf: 0.25 in, tw: 0.25 in, L: 60 in, Fy: 46.4 ksi, tip: braced, loads: factored}
  expect: {status: out-of-scope}
  broken: [compact_web]
- name: slender flanges
  origin: computed
  given: {d: 24 in, bf: 12.52 in, tf: 0.25 in, tw: 0.25 in, L: 60 in, Fy: 46.4 ksi, tip: braced, loads: factored}
  expect: {status: out-of-scope}
  broken: [flange_range]
- name: web and flanges just slender in compression
  origin: computed
  given: {d: 9.84 in, bf: 7.01 in, tf: 0.25 in, tw: 0.25 in, L: 6 in, Fy: 46.4 ksi, tip: braced, loads: factored}
  expect: {status: computed, Pn: 270.6426 kip}
- name: tapered in depth
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, Fy: 50 ksi, tip: braced, loads: factored, d_tip: 9 in}
  expect: {status: out-of-scope}
  broken: [prismatic]
- name: tapered in width
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, Fy: 50 ksi, tip: braced, loads: factored, bf_tip: 4 in}
  expect: {status: out-of-scope}
  broken: [prismatic]
- name: web exactly stocky in shear, LRFD
  origin: computed
  given: {d: 15 in, bf: 8 in, tf: 0.5 in, tw: 0.25 in, L: 48 in, Fy: 46.4 ksi, tip: braced, loads: factored, Vy: -80 kip, Vx: 10 kip}
  expect: {status: pass, utilization: 0.7662835, governing: shear_y}
- name: web exactly stocky in shear, ASD
  origin: computed
  given: {d: 15 in, bf: 8 in, tf: 0.5 in, tw: 0.25 in, L: 48 in, Fy: 46.4 ksi, tip: braced, loads: service, Vy: 50 kip}
  expect: {status: pass, utilization: 0.7183908, governing: shear_y}
- name: web just past stocky in shear
  origin: computed
  given: {d: 15.02 in, bf: 8 in, tf: 0.5 in, tw: 0.25 in, L: 48 in, Fy: 46.4 ksi, tip: braced, loads: factored, Vy: 80 kip}
  expect: {status: pass, utilization: 0.8502924, governing: shear_y}
- name: web just past stocky in shear, ASD
  origin: computed
  given: {d: 15.02 in, bf: 8 in, tf: 0.5 in, tw: 0.25 in, L: 48 in, Fy: 46.4 ksi, tip: braced, loads: service, Vy: 50 kip}
  expect: {status: pass, utilization: 0.7987434, governing: shear_y}
- name: shear in the flanges
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: factored, Vx: -100 kip, Vy: 10 kip}
  expect: {status: pass, utilization: 0.4988825, governing: shear_x, Vnx: 222.72 kip}
- name: exactly at the Euler load about y
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: factored, P: 849.22097217 kip}
  expect: {status: fail}
  broken: [euler_y]
- name: buckling about x governs
  origin: computed
  given: {d: 8 in, bf: 10 in, tf: 0.5 in, tw: 0.4 in, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: factored}
  expect: {status: computed, Pn: 427.6047 kip}
- name: exactly at the Euler load about x
  origin: computed
  given: {d: 8 in, bf: 10 in, tf: 0.5 in, tw: 0.4 in, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: factored, P: 756.62397814 kip}
  expect: {status: fail}
  broken: [euler_x]
- name: a moment of inertia ten times too large
  origin: computed
  given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, Ix: 3090 in^4, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: factored}
  expect: {status: invalid}
- name: an area less than the web loses to buckling
  origin: computed
  given: {d: 24 in, bf: 8 in, tf: 0.5 in, tw: 0.26 in, A: 2 in^2, Ix: 250 in^4, L: 12 in, Fy: 46.4 ksi, tip: braced, loads: factored}
  expect: {status: invalid}
- name: a web height less the fillets
  origin: computed
  given: {d: 24 in, bf: 8 in, tf: 0.5 in, tw: 0.26 in, web_height: 22 in, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: factored}
  expect: {status: computed, Pn: 392.88398 kip, Vny: 130.46914 kip}
