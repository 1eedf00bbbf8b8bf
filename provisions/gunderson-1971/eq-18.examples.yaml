- name: a braced post of a sign bridge
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, Mx: 300000 lbf*in}
  expect: {status: pass, utilization: 0.48643058, GA: 0.50042626, Ky: 1.0818286, R: 1, FS: 2.1508401, F_critical: 59231.445 psi, Fb: 22000 psi, governing: interaction}
  broken: [brace_credit]
- name: a free tip, with every load
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: free, Fb_basic: 22000 psi, Fa_column: 9000 psi, Fv_basic: 13000 psi, P: 4000 lbf, Mx: -90000 lbf*in, My: -6000 lbf*in, Vx: 5000 lbf, Vy: 9000 lbf}
  expect: {status: pass, utilization: 0.64390589, Ky: 2, F_critical: 17330.426 psi, Fb: 8057.5148 psi}
  broken: []
- name: a brace near the neutral axis
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 150 in, tip: braced, Fb_basic: 22000 psi, Mx: 300000 lbf*in, brace_offset: 2 in}
  expect: {status: pass, utilization: 0.48643058, GA: 0.5345957, Ky: 1.0872054, F_critical: 124062.02 psi}
- name: a brace on the compression flange
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, Mx: 300000 lbf*in, brace_offset: -6.85 in}
  expect: {status: pass, utilization: 0.48643058, Ky: 1, F_critical: 69321.703 psi}
- name: tapered in depth and width
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, Mx: 300000 lbf*in, d_tip: 10 in, bf_tip: 3 in}
  expect: {status: pass, utilization: 0.54453643, R: 0.71362885, F_critical: 42269.268 psi}
  broken: [brace_credit]
- name: tapered in depth alone, where R is held to 1
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, Mx: 300000 lbf*in, d_tip: 8 in}
  expect: {status: pass, utilization: 0.48643058, R: 1, F_critical: 59231.445 psi}
- name: section moduli exactly 4 to 1
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, Mx: 300000 lbf*in, d_tip: 6.47010026852 in, bf_tip: 3 in}
  expect: {status: pass, utilization: 0.53091325, R: 0.73194051}
  broken: [brace_credit]
- name: section moduli just over 4 to 1
  origin: computed
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, Mx: 300000 lbf*in, d_tip: 6.47 in, bf_tip: 3 in}
  expect: {status: out-of-scope}
  broken: [brace_credit, taper.moduli_ratio]
- name: divisor exactly 0.5
  origin: computed
  given: {d: 12 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 120 in, tip: free, Fb_basic: 22000 psi, Iy: 11.5 in^4, J: 0.3 in^4}
  expect: {status: computed, F_critical: 84206.587 psi}
  broken: []
- name: divisor just under 0.5
  origin: computed
  given: {d: 12 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 119.98 in, tip: free, Fb_basic: 22000 psi, Iy: 11.5 in^4, J: 0.3 in^4}
  expect: {status: computed, F_critical: 84234.665 psi}
  broken: [bracket_small]
- name: divisor just over zero
  origin: computed
  given: {d: 12 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 60.02 in, tip: free, Fb_basic: 22000 psi, Iy: 11.5 in^4, J: 0.3 in^4}
  expect: {status: computed, F_critical: 2.5261976e8 psi, Fb: 22000 psi}
  broken: [bracket_small]
- name: divisor exactly zero
  origin: computed
  given: {d: 12 in, bf: 5 in, tf: 0.4 in, tw: 0.25 in, L: 60 in, tip: free, Fb_basic: 22000 psi, Iy: 11.5 in^4, J: 0.3 in^4}
  expect: {status: out-of-scope}
  broken: [bracket_positive, bracket_small]
- name: case 8 of Table 1, with Ky taken as 1
  origin: computed
  pins: FS=2,Ky=1
  given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi}
  expect: {F_buckling: 34660.852 psi}
