format: 1
title: Proposed buckling stress, short form for a sign bridge
source:
  document: >-
    Gunderson, Cetiner and Olson, "Buckling Stress Formulas for Overhead Sign Bridge Supports"
  short: Gunderson 1971
  year: 1971
  status: proposal
  evidence: primary
extends: gunderson-1971/eq-21
note: >-
  Eq. 21 for a prismatic post with a braced tip. It is a research proposal, for comparison. The
  paper puts its gain over AASHO at 4.8 with FS = 2 and 3.2 with FS = 3; Eqs. 23 and 2 give 4.73 and
  3.15.

remove: [G, x, Kx, GA, u, Ky, taper, R, x_flanges, y, bracket_positive, bracket_small]

replace:
  F_critical:
    title: Critical buckling stress
    symbol: F_{cr}
    unit: psi
    clause: Eqs. 22, 23
    expr: 99e6[psi] / z
    note: Eq. 22 sets Kx = 2, Ky = 1, R = 1 and the divisor to 1 in Eq. 21.

limits:
  braced_tip:
    title: A braced tip
    require: tip == 'braced'
    otherwise: out-of-scope
    clause: Eq. 22
    message: The short form is for a braced tip. Use gunderson-1971/eq-21 for a free one.
  prismatic:
    title: No taper
    require: not tapered
    otherwise: out-of-scope
    clause: Eq. 22
    message: The short form is for a post without taper. Use gunderson-1971/eq-21.

examples: eq-23.examples.yaml
