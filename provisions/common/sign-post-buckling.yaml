format: 1
title: Lateral buckling of a sign post
source:
  document: >-
    Gunderson, Cetiner and Olson, "Buckling Stress Formulas for Overhead Sign Bridge Supports"
  short: Gunderson 1971
  year: 1971
  status: theory
  evidence: primary
abstract: yes
member: sign-post
basis: none
required: [F_critical, FS]
note: >-
  What the nine cases of the paper's Table 1 have in common: a critical stress, a factor of safety,
  and the moment that they give.
not_checked:
  - yielding (the buckling stress is elastic and may exceed the yield stress)
  - axial force, weak-axis bending and shear
  - local buckling

steps:
  z:
    title: Slenderness parameter Ld/bt
    clause: Geometry
    expr: L * d / (bf * tf)
  tapered:
    title: The tip differs from the support
    symbol: \mathrm{tapered}
    clause: Geometry
    expr: d_tip != d or bf_tip != bf
  F_buckling:
    title: Buckling stress over the factor of safety
    symbol: F_{cb}
    unit: psi
    clause: Table 1
    expr: F_critical / FS
  moment_capacity_x:
    title: Moment at the buckling stress
    symbol: M_{cx}
    unit: lbf*in
    clause: Statics
    expr: F_buckling * Sx

causes: {F_critical: F_critical, FS: FS}

limits:
  taper_ignored:
    title: No taper
    require: not tapered
    otherwise: caution
    clause: Tapered beam columns
    message: >-
      This formula ignores the taper, which can lower the buckling stress. gunderson-1971/eq-18 and
      gunderson-1971/krefeld allow for it.
