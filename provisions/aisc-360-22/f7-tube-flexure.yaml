format: 1
title: Flexural strength of a rectangular tube about one axis
source:
  document: ANSI/AISC 360-22, Specification for Structural Steel Buildings
  short: AISC 360-22
  year: 2022
  status: current
  evidence: primary
abstract: yes
extends: aisc-360-16/f7-tube-flexure
edition: ./edition

replace:
  M_noncompact:
    unit: kip*ft
    clause: F7-2
    expr: Mp - (Mp - Fy * S) * (flange_ratio - lambda_pf) / (lambda_rf - lambda_pf)
  M_web:
    unit: kip*ft
    cases:
      - when: web_ratio <= lambda_pw
        expr: Mp
        clause: F7.3
      - when: lambda_pw < web_ratio <= lambda_rw
        expr: Mp - (Mp - Fy * S) * (web_ratio - lambda_pw) / (lambda_rw - lambda_pw)
        clause: F7-6
