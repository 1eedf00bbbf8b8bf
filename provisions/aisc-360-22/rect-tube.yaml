format: 1
title: Rectangular tube under axial load, bending, shear and torsion
source:
  document: ANSI/AISC 360-22, Specification for Structural Steel Buildings
  short: AISC 360-22
  year: 2022
  status: current
  evidence: primary
note: >-
  LRFD on factored loads, ASD on service loads. Since 2016: the strength of a noncompact flange or
  web is a straight line between the slenderness limits, in place of rounded coefficients. Cb is
  1 unless it is given.
extends: aisc-360-16/rect-tube
edition: ./edition

examples: rect-tube.examples.yaml
