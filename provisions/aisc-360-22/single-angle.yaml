format: 1
title: Single angle under axial load, bending and shear
source:
  document: ANSI/AISC 360-22, Specification for Structural Steel Buildings
  short: AISC 360-22
  year: 2022
  status: current
  evidence: primary
note: >-
  LRFD on factored loads, ASD on service loads. The rules are those of 2016.
extends: aisc-360-16/single-angle
edition: ./edition

examples: single-angle.examples.yaml
