# yaml-language-server: $schema=clausewise.schema.json
# Edit the formulas under `replace`, then the examples. base.NAME is the parent's formula.
format: 1
title: What this amendment changes
source: {document: Your document, status: amendment, evidence: primary}
extends: jec-127/angle

replace:
  allowable_stress:
    clause: Your clause
    title: Allowable buckling stress
    symbol: \sigma_a
    when: slenderness <= 220
    unit: kgf/cm^2
    cases:
      - when: slenderness <= 100
        expr: 1450[kgf/cm^2] - 500[kgf/cm^2] * (slenderness / 100)^2
      - when: slenderness > 100
        expr: 1900[kgf/cm^2] / (1 + (slenderness / 100)^2)

# The parent's answers. Work out yours by hand; never copy them from a run.
examples:
  - name: at the knee of the curve
    origin: computed
    given:
      L: 177 cm
      r_min: 1.77 cm
      A: 12.22 cm^2
      Fy: 2300 kgf/cm^2
    expect:
      status: computed
      allowable_stress: 950 kgf/cm^2
  - name: just past the knee, with no force
    origin: computed
    given:
      A: 12.22 cm^2
      r_min: 2 cm
      L: 200.2 cm
      Fy: 2300 kgf/cm^2
      P: 0 kgf
    expect:
      status: pass
      utilization: 0
      allowable_stress: 949.05047 kgf/cm^2
