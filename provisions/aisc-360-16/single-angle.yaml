format: 1
title: Single angle under axial load, bending and shear
source:
  document: ANSI/AISC 360-16, Specification for Structural Steel Buildings
  short: AISC 360-16
  year: 2016
  status: historic
  evidence: secondary
note: >-
  LRFD on factored loads, ASD on service loads. The larger effective length serves for every axis, and
  H2-1 stands for H1-1. Since 2010: a slender column takes the stress for flexural buckling on an
  effective area, twist is a check of its own, and the elastic buckling moments have new formulas.
extends: aisc-360-10/single-angle
edition: ./edition

steps:
  twist_curve: {title: Column curve with twist, clause: E4, when: twists, use: aisc-360-10/e3-column-curve, pass: [E, Fy], with: {Fe: Ft}}
  Pn_twist:
    title: Strength for flexural-torsional buckling
    symbol: P_{nt}
    unit: kip
    clause: E4-1
    note: On the gross area, since E7 takes an angle's stress from flexural buckling only.
    when: twists
    expr: twist_curve.Fn * A

replace:
  twists: {clause: E5, expr: b / t > 0.71 * sqrt(E / Fy)}
  Fe: {unit: ksi, clause: E3, expr: elastic.Fe}
  Pn:
    unit: kip
    clause: E1
    jump: Twist counts in full once the legs are thin enough.
    expr: if(twists, min(column.Pn, Pn_twist), column.Pn)

remove: [Q]

renumber: {long_shear: G3, short_shear: G3}

examples: single-angle.examples.yaml
