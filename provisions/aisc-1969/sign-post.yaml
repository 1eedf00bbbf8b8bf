format: 1
title: Sign post under the AISC 1969 lateral buckling formula
source:
  document: >-
    AISC Specification (1969; Manual, seventh edition), as compared by Gunderson, Cetiner and Olson
    (1971), with their equation numbers
  short: AISC 1969 in Gunderson
  year: 1969
  status: historic
  evidence: secondary
extends: aisc-1963/sign-post
note: >-
  Case 4 of the paper's Table 1: the 1963 formula with a factor for the moment gradient. It is put
  into the same AASHO interaction check as the other cases, so this is not a whole check to the AISC
  Specification.

renumber: {FS: "Table 1, case 4"}

steps:
  Cb:
    title: Moment gradient factor, with no moment at the tip
    symbol: C_b
    clause: Table 1, case 4
    expr: 1.75
    note: The paper's value for a restrained cantilever. It is applied to a free tip too.

replace:
  F_critical:
    title: Allowable stress for lateral buckling
    symbol: F_{cr}
    unit: psi
    clause: Table 1, case 4
    expr: Cb * base.F_critical

limits:
  gradient_needs_brace:
    title: A braced tip
    when: given(tip)
    require: tip == 'braced'
    otherwise: caution
    clause: Table 1, case 4
    message: >-
      The paper gives the factor of 1.75 for a restrained cantilever, and this tip is free.
      aisc-1963/sign-post is the same formula without it.

examples:
  - name: buckling governs
    origin: computed
    given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: braced, Fb_basic: 22000 psi, Mx: 300000 lbf*in}
    expect: {status: fail, utilization: 1.0003253, F_critical: 10697.993 psi, Fb: 10697.993 psi, moment_capacity_x: 299902.44 lbf*in}
    broken: []
  - name: a free tip
    origin: computed
    given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, tip: free, Fb_basic: 22000 psi, Fa_column: 9000 psi, Fv_basic: 13000 psi, P: 4000 lbf, Mx: -90000 lbf*in, My: -6000 lbf*in, Vx: 5000 lbf, Vy: 9000 lbf}
    expect: {status: pass, utilization: 0.54556278, Fb: 10697.993 psi}
    broken: [gradient_needs_brace]
