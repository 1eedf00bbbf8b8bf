format: 1
title: Sign post under the AASHO buckling rule
source:
  document: >-
    AASHO Specifications for the Design and Construction of Structural Supports for Highway Signs
    (1968), as quoted by Gunderson, Cetiner and Olson (1971), with their equation numbers
  short: AASHO 1968 in Gunderson
  year: 1968
  status: historic
  evidence: secondary
extends: common/sign-post-interaction
clauses:  # they are the paper's, here too
  confirm: [Table 1, Tapered beam columns, Text before Eq. 21, Text before Eq. 24, Eq. 3, Eq. 25,
            "Eqs. 24, 25"]
note: >-
  Section 6(a)(3) treats the post as a simple beam in pure bending, by Formula 20 of the U.S. Steel
  Design Manual, and takes no credit for a brace at the tip. This is case 2 of the paper's Table 1;
  pinned at FS=1 it is case 1.

steps:
  E_beam:
    title: Modulus of elasticity in Eq. 1
    symbol: E_b
    unit: psi
    clause: Eq. 1
    evidence: derived
    expr: 29e6[psi]
    note: >-
      The constant of Eq. 2 follows from Eq. 1 only with this value. The paper's own formulas, and
      the Euler loads here, use 30e6 psi.
  mu:
    title: Poisson's ratio
    symbol: \mu
    clause: Eq. 1
    evidence: derived
    expr: 0.3
  warping_term:
    title: Share of warping
    symbol: k_w
    clause: Eq. 1
    expr: (Iy / (2 * Ix))^2
  torsion_term:
    title: Share of uniform torsion
    symbol: k_t
    clause: Eq. 1
    expr: J * Iy / (2 * (1 + mu) * Ix^2) * (L / (pi * d))^2
  F_critical:
    title: Critical buckling stress
    symbol: F_{cr}
    unit: psi
    clause: Eq. 1
    expr: pi^2 * E_beam / (2 * (L / d)^2) * sqrt(warping_term + torsion_term)
  FS:
    title: Factor of safety
    symbol: \mathrm{FS}
    clause: Table 1, case 2
    expr: 1.8

errata:
  - clause: Eq. 1
    printed: The paper's only value of E is 30e6 psi
    read: E = 29e6 psi and μ = 0.3 in Eq. 1
    why: Eq. 1 reduces to the 18.83e6 psi of Eq. 2 only with these values.

examples: sign-post.examples.yaml
