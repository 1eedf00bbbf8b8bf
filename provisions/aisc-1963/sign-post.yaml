format: 1
title: Sign post under the AISC 1963 lateral buckling formula
source:
  document: >-
    AISC Specification (1963; Manual, sixth edition), as compared by Gunderson, Cetiner and Olson
    (1971), with their equation numbers
  short: AISC 1963 in Gunderson
  year: 1963
  status: historic
  evidence: secondary
extends: common/sign-post-interaction
clauses:  # they are the paper's, here too
  confirm: [Table 1, Tapered beam columns, Text before Eq. 21, Text before Eq. 24, Eq. 3, Eq. 25,
            "Eqs. 24, 25"]
note: >-
  Case 3 of the paper's Table 1. Only the Ld/bt formula is AISC's. It is put into the same AASHO
  interaction check as the other cases, so this is not a whole check to the AISC Specification.

steps:
  F_critical:
    title: Allowable stress for lateral buckling
    symbol: F_{cr}
    unit: psi
    clause: Table 1, case 3
    expr: 12e6[psi] / z
    note: AISC's Formula 5, which the paper cites and plots but does not print.
  FS:
    title: Further factor of safety (the formula has its own)
    symbol: \mathrm{FS}
    clause: Table 1, case 3
    expr: 1

examples: sign-post.examples.yaml
