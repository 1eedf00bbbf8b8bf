format: 1
title: Double angle under axial load, bending and shear
source:
  document: ANSI/AISC 360-22, Specification for Structural Steel Buildings
  short: AISC 360-22
  year: 2022
  status: current
  evidence: primary
note: >-
  LRFD on factored loads, ASD on service loads. Since 2016, one constant has changed: that of a
  slender flange in bending about y.
extends: aisc-360-16/double-angle
edition: ./edition

examples: double-angle.examples.yaml
