format: 1
title: Flexural strength of an angle about a geometric axis
source:
  document: ANSI/AISC 360-16, Specification for Structural Steel Buildings
  short: AISC 360-16
  year: 2016
  status: historic
  evidence: secondary
abstract: yes
extends: aisc-360-10/f10-geometric-axis
edition: ./edition

replace:
  Mcr_positive:
    unit: kip*ft
    clause: F10-5a
    expr: 0.58 * E * upright^4 * t * Cb / Lb^2 * (sqrt(1 + 0.88 * (Lb * t / upright^2)^2) - 1)
  Mcr_negative:
    unit: kip*ft
    clause: F10-5b
    expr: 0.58 * E * upright^4 * t * Cb / Lb^2 * (sqrt(1 + 0.88 * (Lb * t / upright^2)^2) + 1)
