format: 1
title: Shear coefficient of the web of an I shape or a channel, with no stiffeners
source:
  document: ANSI/AISC 360-16, Specification for Structural Steel Buildings
  short: AISC 360-16
  year: 2016
  status: historic
  evidence: secondary
note: It takes some strength after buckling, and is 1 for every web that G2-2 covers.
abstract: yes
extends: aisc-360-10/g2-web-shear
edition: ./edition

replace:
  kv: {clause: G2.1, expr: 5.34}
  Cv:
    symbol: C_{v1}
    cases:
      - {when: web_ratio <= 1.10 * sqrt(kv * E / Fy), expr: 1.0, clause: G2-3}
      - {when: web_ratio > 1.10 * sqrt(kv * E / Fy), expr: 1.10 * sqrt(kv * E / Fy) / web_ratio, clause: G2-4}

remove: [buckling]
