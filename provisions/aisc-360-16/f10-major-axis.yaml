format: 1
title: Flexural strength of an angle about its major principal axis, in one sense
source:
  document: ANSI/AISC 360-16, Specification for Structural Steel Buildings
  short: AISC 360-16
  year: 2016
  status: historic
  evidence: secondary
abstract: yes
extends: aisc-360-10/f10-major-axis
edition: ./edition

replace:
  Mcr:
    unit: kip*ft
    clause: F10-4
    expr: 9 * E * A * rz * t * Cb / (8 * Lb) * (sqrt(1 + (4.4 * beta * rz / (Lb * t))^2) + 4.4 * beta * rz / (Lb * t))
