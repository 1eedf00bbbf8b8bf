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
    pass: [d, bf, d_tip, bf_tip, tf, tw]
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

examples: eq-18.examples.yaml
