format: 1
title: Proposed buckling stress of a restrained sign post
source:
  document: >-
    Gunderson, Cetiner and Olson, "Buckling Stress Formulas for Overhead Sign Bridge Supports"
  short: Gunderson 1971
  year: 1971
  status: proposal
  evidence: primary
extends: gunderson-1971/cantilever
note: >-
  Timoshenko's cantilever, with factors for the brace at the tip and for taper. It is a research
  proposal, for comparison: its factor (Kx/Ky)², about 4 for a braced tip, is argued and not
  derived. A thin-walled beam analysis of the post as the paper braces it gives 0.3 to 0.4 of this
  critical stress. Pinned at FS=1 it is case 6 of the paper's Table 1, and at FS=2 case 8.

remove: [taper_ignored]

steps:
  taper:
    title: Taper
    when: tapered
    clause: Eq. 15
    use: gunderson-1971/taper
    with: {d: d, bf: bf, d_tip: d_tip, bf_tip: bf_tip, tf: tf, tw: tw}
  R:
    title: Reduction for taper
    clause: Eq. 17
    cases:
      - {when: tapered, expr: taper.R}
      - otherwise: 1
  F_critical:
    title: Critical buckling stress
    symbol: F_{cr}
    unit: psi
    clause: Eq. 18
    expr: R * (2 * d / L) * (Kx / Ky)^2 * C / (Ix * (1 - x))
    note: The paper's Eq. 18 includes the division by FS, which is a step of its own here.
  FS:
    title: Factor of safety
    symbol: \mathrm{FS}
    clause: Eq. 12
    expr: 2 * (1 + (Ix / (100 * Iy))^2)

limits:
  brace_credit:
    title: No credit taken for a brace
    require: tip == 'free'
    otherwise: caution
    clause: Eq. 18
    message: >-
      For comparison only. The gain of about 4 from the brace is argued, not derived: unless the tip
      is also held against twist, this allowable stress can exceed the elastic buckling stress.

examples:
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
