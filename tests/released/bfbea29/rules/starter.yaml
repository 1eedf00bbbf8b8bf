# yaml-language-server: $schema=clausewise.schema.json
# A small provision that works. Put your own rule in its place, and after each edit run
# `clausewise test` and `clausewise lint` on this file.
format: 1
title: Strength of a tie
source:
  document: Your document
  status: proposal        # current | historic | proposal | theory | amendment
  evidence: primary       # primary: read in the document | secondary | derived
basis: factored           # the loads it is written for: service | factored | either | none
not_checked: [connections, fatigue]

inputs:
  A: {title: Area, unit: mm^2, above: 0, typical: [50, 50000]}
  Fy: {title: Yield stress, symbol: F_y, unit: MPa, above: 0, typical: [200, 700]}
  T: {title: Tension, unit: kN, load: yes, min: 0}

steps:
  strength:
    title: Design strength
    unit: MPa
    clause: Your clause
    cases:                # exactly one must hold; for a single formula, write `expr:` instead
      - when: Fy <= 400[MPa]
        expr: 0.9 * Fy
      - when: Fy > 400[MPa]
        expr: 360[MPa] + 0.5 * (Fy - 400[MPa])
  resistance:
    title: Design resistance
    unit: kN
    clause: Your clause
    expr: strength * A

limits:
  grade:
    require: Fy <= 600[MPa]
    otherwise: out-of-scope     # out-of-scope | fail | caution
    clause: Your clause
    message: The rule stops at a yield stress of 600 MPa.

checks:
  tension:
    demand: T
    capacity: resistance
    clause: Your clause

# Take each expected value from a publication or work it out by hand; never copy it from a run.
examples:
  - name: mild steel
    origin: computed      # published | computed
    given: {A: 1000 mm^2, Fy: 250 MPa, T: 180 kN}
    expect: {status: pass, resistance: 225 kN, utilization: 0.8}
  - name: the strongest steel in scope
    origin: computed
    given: {A: 1000 mm^2, Fy: 600 MPa, T: 506 kN}
    expect: {status: fail, resistance: 460 kN, utilization: 1.1}
  - name: just out of scope
    origin: computed
    given: {A: 1000 mm^2, Fy: 601 MPa}
    expect: {status: out-of-scope}
