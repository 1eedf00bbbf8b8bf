format: 1
title: Rolled I shape under axial load, bending and shear
source:
  document: ANSI/AISC 360-22, Specification for Structural Steel Buildings
  short: AISC 360-22
  year: 2022
  status: current
  evidence: primary
note: >-
  LRFD on factored loads, ASD on service loads. For doubly symmetric rolled shapes, with braces at the
  shear centre. Since 2016, one constant has changed: that of a slender flange in bending about y.
extends: aisc-360-16/i-shape
edition: ./edition

examples: i-shape.examples.yaml
