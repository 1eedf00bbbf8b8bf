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
clauses:  # they are the paper's, here too
  confirm: [Table 1, Tapered beam columns, Text before Eq. 21, Text before Eq. 24, Eq. 3, Eq. 25,
            "Eqs. 24, 25", "Table 1, case 3"]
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

examples: sign-post.examples.yaml
