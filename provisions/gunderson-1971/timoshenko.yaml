format: 1
title: Timoshenko's lateral buckling of a cantilever
source:
  document: >-
    Gunderson, Cetiner and Olson, "Buckling Stress Formulas for Overhead Sign Bridge Supports"
  short: Gunderson 1971
  year: 1971
  status: theory
  evidence: primary
extends: gunderson-1971/cantilever
basis: none
note: >-
  Case 5 of the paper's Table 1: a free cantilever with a load at its tip, on the flange. The
  critical stress takes no credit for a brace. Eq. 8, which does, is reported beside it.
not_checked:
  - yielding (the buckling stress is elastic and may exceed the yield stress)
  - axial force, weak-axis bending and shear
  - local buckling

# A theory gives no verdict, so the interaction check goes.
remove: [interaction, axial_term, bending_term, shear_term, fvx, fvy, Fb,
         below_euler_x, below_euler_y, P_euler_x, P_euler_y]

steps:
  P_critical:
    title: Critical load at the tip, on the flange
    symbol: P_{cr}
    unit: lbf
    clause: Eq. 5
    expr: 4.013 * C / (L^2 * (1 - x))
    note: With a = d/2, the factor for the height of the load cancels one power of 1 − x.
  F_critical:
    title: Critical buckling stress
    symbol: F_{cr}
    unit: psi
    clause: Eq. 6
    expr: P_critical * L * (d / 2) / Ix
  F_restrained:
    title: Critical stress with effective lengths
    symbol: F_{crK}
    unit: psi
    clause: Eqs. 7, 8
    expr: F_critical * (Kx / Ky)^2
    note: Eq. 8 is Eq. 7 with Kz = Ky. The paper argues the factor and does not derive it.
  FS:
    title: Factor of safety (none, for a theory)
    symbol: \mathrm{FS}
    clause: Table 1
    expr: 1

replace:
  moment_capacity_x:
    title: Moment at the buckling stress
    symbol: M_{cx}
    unit: lbf*in
    clause: Statics
    expr: F_buckling * Sx

examples: timoshenko.examples.yaml
