format: 1
title: Threaded tie rod in tension
source: {document: An example and no design rule, status: proposal, evidence: derived}
basis: factored

inputs:
  d: {title: Nominal diameter, unit: mm, above: 0}
  pitch: {title: Pitch of the thread, unit: mm, above: 0}
  Fy: {title: Yield stress, unit: MPa, above: 0}
  T: {title: Tension, unit: kN, load: yes, min: 0}

steps:
  As:
    title: Stress area
    unit: mm^2
    clause: Geometry
    expr: thread_area(d, pitch)

limits:
  thread_fits:
    require: d >= 2 * pitch
    otherwise: invalid
    clause: Geometry
    message: The pitch is too coarse for this diameter.

checks:
  tension: {demand: T, capacity: As * Fy, clause: Statics}

examples:
  - name: M20
    given: {d: 20 mm, pitch: 2.5 mm, Fy: 300 MPa, T: 50 kN}
    expect: {As: 244.79 mm^2, utilization: 0.68084}
    tolerance: 1e-4
  - name: a pitch that is too coarse
    given: {d: 4 mm, pitch: 2.5 mm, Fy: 300 MPa}
    expect: {status: invalid}
