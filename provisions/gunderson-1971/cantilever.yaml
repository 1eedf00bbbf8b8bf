format: 1
title: Stiffness and end restraint of a cantilever post
source:
  document: >-
    Gunderson, Cetiner and Olson, "Buckling Stress Formulas for Overhead Sign Bridge Supports"
  short: Gunderson 1971
  year: 1971
  status: theory
  evidence: primary
abstract: yes
extends: common/sign-post-interaction
required: [F_critical, FS]
note: The terms that Timoshenko's formula and the paper's proposal share.

steps:
  G:
    title: Shear modulus
    unit: psi
    clause: Text before Eq. 21
    expr: 11.5e6[psi]
  C:
    title: Lateral-torsional rigidity
    unit: lbf*in^2
    clause: Eq. 6
    expr: sqrt(E * Iy * G * J)
  x:
    title: Load-height term, for a load on the flange
    clause: Eq. 6
    expr: d / (2 * L) * sqrt(E * Iy / (G * J))
  Kx:
    title: Effective length factor, strong axis
    symbol: K_x
    clause: Eq. 7
    expr: 2
  GA:
    title: Flexibility of the braced tip
    symbol: G_A
    when: tip == 'braced'
    clause: Eqs. 9, 10, 11
    expr: 6 * x^2 * (1 / 2 + brace_offset / d)^2
    note: The compression flange's movement by twist (Eq. 10) over that by bending (Eq. 9).
  u:
    title: Root of the sway alignment chart, with GB = 0
    when: tip == 'braced'
    clause: Text before Eq. 9
    evidence: derived
    solve: GA * u * cos(u) + 6 * sin(u) == 0
    between: [pi / 2, pi]
    note: The paper does not say which of the two charts it means; see the errata.
  Ky:
    title: Effective length factor of the compression flange
    symbol: K_y
    cases:
      - {when: tip == 'braced', expr: pi / u, clause: Text before Eq. 9}
      - {when: tip == 'free', expr: 2, clause: Eq. 7}

limits:
  bracket_positive:
    title: The divisor is positive
    require: x < 1
    otherwise: out-of-scope
    clause: Eq. 6
    message: >-
      The post is too short for this formula: its divisor 1 − x is zero or negative. Use
      aisc-360-22/sign-post.
  bracket_small:
    title: The divisor is well clear of zero
    require: x <= 0.5
    otherwise: caution
    clause: Eq. 6
    message: >-
      The divisor 1 − x is below 0.5. The formula grows without bound as it nears zero, so do not
      rely on this buckling stress.

errata:
  - clause: Eqs. 5, 6, 8, 18, 20, 21
    printed: The divisor 1 − x, or y in Eqs. 20 and 21, with no limit on it
    read: Out of scope where the divisor is zero or less, with a caution where it is below 0.5
    why: >-
      The divisor reaches zero at real lengths, about 9 ft for a 14 × 14.5 in section, and the
      stress grows without bound near it. The paper is silent on this.
  - clause: Text before Eq. 9
    printed: Ky is read from a figure of the AISC Manual, without saying which of its two charts
    read: The alignment chart for frames free to sway, with GB = 0
    why: Only that chart gives the paper's Ky of about 1 for a braced tip and 2 for a free one.
