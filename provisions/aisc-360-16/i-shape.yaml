format: 1
title: Rolled I shape under axial load, bending and shear
source:
  document: ANSI/AISC 360-16, Specification for Structural Steel Buildings
  short: AISC 360-16
  year: 2016
  status: historic
  evidence: secondary
note: >-
  LRFD on factored loads, ASD on service loads. For doubly symmetric rolled shapes, with braces at the
  shear centre. Since 2010: a slender column takes the stress of the gross section on an effective
  area, a thin web keeps some shear strength after it buckles, and F4 has a simpler radius.
extends: aisc-360-10/i-shape
edition: ./edition

remove: [Q]

examples: i-shape.examples.yaml
