format: 1
title: Peak fibre stress at elastic torsional-flexural buckling
source:
  document: >-
    Wakabayashi and Nonaka, "On the Buckling Strength of Angles in Transmission Towers", Bulletin of
    the Disaster Prevention Research Institute 15(2), No. 91
  short: Wakabayashi 1965
  year: 1965
  status: theory
  evidence: derived
abstract: yes
extends: wakabayashi-1965/elastic-root

inputs:
  k: {title: Offset ex over the core radius, min: 0}

steps:
  peak:
    title: Stress at the toe when the angle buckles
    symbol: \sigma_{\mathrm{max}}
    unit: kgf/cm^2
    clause: Section 2(8)(iii)
    expr: sigma * (1 + k / cos(pi / 2 * sqrt(sigma / sigma_Y)))
    note: The secant formula, for bending about the axis of symmetry.
