format: 1
title: Flexural strength of an I shape or a channel about its minor axis
source:
  document: ANSI/AISC 360-22, Specification for Structural Steel Buildings
  short: AISC 360-22
  year: 2022
  status: current
  evidence: primary
abstract: yes
extends: aisc-360-10/f6-minor-axis
edition: ./edition

replace:
  Fcr: {unit: ksi, clause: F6-4, expr: 0.70 * E / flange_ratio^2}
