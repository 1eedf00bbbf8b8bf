format: 1
title: Krefeld's fit to tests of braced cantilevers, short form
source:
  document: >-
    Gunderson, Cetiner and Olson, "Buckling Stress Formulas for Overhead Sign Bridge Supports"
  short: Gunderson 1971
  year: 1971
  status: theory
  evidence: primary
extends: gunderson-1971/krefeld
note: The simpler of Krefeld's two fits, for the upper part of the tested range.

replace:
  F_critical:
    title: Critical buckling stress
    symbol: F_{cr}
    unit: psi
    clause: Eq. 13
    expr: R * 80e6[psi] / z
  tested_range:
    title: Ld/bt within the tested range
    require: 2500 < z < 5000
    otherwise: out-of-scope
    clause: Eq. 13
    message: >-
      The short form holds only for Ld/bt between 2500 and 5000. gunderson-1971/krefeld goes down to
      1000.

examples: krefeld-short.examples.yaml
