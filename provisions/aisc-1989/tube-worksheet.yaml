format: 1
title: Tube column under axial load and end moments, as the 1989 ASD worksheet checks it
source:
  document: Worksheet 5.2, Tubular Steel Columns, to the AISC ASD Specification of 1989
  short: AISC 1989 worksheet
  year: 1989
  status: historic
  evidence: primary
note: >-
  A worked calculation sheet, kept to reproduce its figures; the clauses are those of the
  Specification that it cites. It simplifies the Specification, not always on the safe side: to
  assess a member, use aisc-1989/rect-tube. The sheet counts clockwise end moments as positive, so
  its +120 and -120 are Mx = Mx2 = 120 here. Moments are amplified whatever the analysis.
extends: aisc-1989/tube-column
not_checked: [shear, torsion, compactness of the webs, loads between the ends, connections, deflection]

errata:
  - clause: H1-1, H1-2
    printed: The last step adds the bending stresses with their signs.
    read: Their magnitudes are added.
    why: Stresses of opposite sign would cancel. One case in reverse curvature gives 0.10 for 1.24.
  - clause: H1-1
    printed: Nothing keeps fa below F'e.
    read: The column fails where fa reaches F'ex or F'ey.
    why: Past F'e the bending term turns negative, and an overloaded column can pass.
  - clause: Calculations
    printed: A yield stress above 65 ksi is overwritten with 65 ksi.
    read: It is out of scope.
    why: The result would be for another steel than the one given.
  - clause: H1
    printed: The ratio of the end moments is 0/0 where both are zero.
    read: They count as a uniform moment.
    why: A column with no moment about one axis could not be checked.
  - clause: Table B5.1
    printed: Only the b walls are classified.
    read: A slender d wall is out of scope, and a noncompact one under My is a caution.
    why: >-
      The d walls are the flanges for My. In the sheet's own example they are noncompact, so the
      Specification gives 0.882 for its 0.866.
  - clause: H1-1
    printed: The moments about the two axes are paired end by end.
    read: As printed, with a caution where their peaks are at opposite ends.
    why: H1-1 is a check of the whole length, which takes each axis's larger end moment.

steps:
  Q:
    title: Reduction for slender walls
    clause: Table B5.1
    note: There is none, since a slender wall is out of scope.
    expr: 1
  CF:
    title: Class of the b walls, 2 compact or 1 noncompact
    symbol: \mathrm{CF}
    clause: Table B5.1
    cases:
      - {when: b_ratio <= compact_limit, expr: 2}
      - {when: b_ratio > compact_limit, expr: 1, jump: "CF numbers a class, and is no measure."}
  Cb:
    title: Moment gradient factor
    symbol: C_b
    clause: F1.3
    note: The sheet reports it and never uses it.
    cases:
      - when: not sway_x and P > 0
        expr: 1
      - otherwise: min(1.75 - 1.05 * qx + 0.3 * qx^2, 2.3)
        jump:
          at: P > 0
          reason: In a braced frame, Cb is 1 as soon as there is any compression.
  Lc:
    title: Longest unbraced length of a compact tube
    symbol: L_c
    unit: in
    clause: F3-2
    empirical: {b: in, Fy: ksi}
    expr: max(1950 - 1200 * qx, 1200) * b / Fy
  Fb:
    title: Allowable bending stress, for both axes
    symbol: F_b
    unit: ksi
    cases:
      - when: CF == 2 and L <= Lc and d <= 6 * b
        expr: 0.66 * Fy
        clause: F3-1
      - otherwise: 0.60 * Fy
        clause: F3-3
        jump:
          up_to: 9.1%
          reason: A tube is compact or it is not. F3 has no transition from 0.66 Fy to 0.60 Fy.
  moment_capacity_x:
    title: Allowable moment about x
    symbol: M_{ax}
    unit: kip*ft
    clause: F3
    expr: Fb * Sx
  moment_capacity_y:
    title: Allowable moment about y
    symbol: M_{ay}
    unit: kip*ft
    clause: F3
    expr: Fb * Sy
  H1_1:
    title: Interaction for stability, at the worse end
    symbol: U_1
    clause: H1-1
    note: The sheet's last step adds signed stresses; these are magnitudes.
    expr: >-
      axial_ratio + max(amplifier_x * mx1 + amplifier_y * my1, amplifier_x * mx2 + amplifier_y * my2)
  t_next:
    title: Wall thickness to try next
    symbol: t_{\mathrm{next}}
    unit: in
    clause: Summary
    note: An estimate only. Check the tube again with it.
    expr: max(H1_1, H1_2) * t_design

limits:
  yield_range:
    title: Fy is at most 65 ksi
    require: Fy <= 65[ksi]
    otherwise: out-of-scope
    clause: Calculations
    message: The worksheet stops at a yield stress of 65 ksi. Use aisc-1989/rect-tube.
  no_tension:
    title: No tension
    require: P >= 0
    otherwise: out-of-scope
    clause: H1
    message: The worksheet is for compression. For tension, use aisc-1989/rect-tube.
  no_slender_wall:
    title: No wall is slender
    require: max(b_ratio, d_ratio) <= slender_limit
    otherwise: out-of-scope
    clause: Table B5.1
    message: The worksheet does not cover a slender wall. Use aisc-1989/rect-tube.
  slenderness_range:
    title: Slenderness is at most 200
    require: slenderness <= 200
    otherwise: fail
    clause: B7
    message: The worksheet allows no load past a slenderness of 200. Use a larger tube or brace it.
  compact_d_wall:
    title: The flanges for My are compact
    when: My_max > 0
    require: d_ratio <= compact_limit
    otherwise: caution
    clause: Table B5.1
    message: >-
      The d walls, the flanges for My, are not compact, which the worksheet overlooks. The
      Specification allows only 0.60 Fy about y: see aisc-1989/rect-tube.
  peaks_together:
    title: The moments peak at the same end
    require: (mx1 >= mx2 and my1 >= my2) or (mx1 <= mx2 and my1 <= my2)
    otherwise: caution
    clause: H1-1
    message: >-
      The larger moments about x and y are at opposite ends. The worksheet pairs them end by end,
      which understates H1-1: see aisc-1989/rect-tube.

checks:
  stability: {title: Stability under compression and bending, ratio: H1_1, clause: H1-1}
  yielding: {title: Yielding under compression and bending, ratio: H1_2, clause: H1-2}

examples:
  - name: the worked column
    origin: published
    source: Worksheet 5.2, Summary
    given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 11.5 ft, P: 200 kip, Mx: 120 kip-ft, My: 40 kip-ft}
    expect: {status: pass, utilization: 0.866, A: 26.356 in^2, weight: 89.611 lbf/ft, Ix: 961.967 in^4,
             Iy: 617.752 in^4, Sx: 120.246 in^3, Sy: 102.959 in^3, rx: 6.041 in, ry: 4.841 in,
             fa: 7.588 ksi, slenderness: 28.504, Cc: 111.554, CF: 2, Fa: 25.277 ksi, Cb: 1,
             Lc: 26.087 ft, Fb: 30.36 ksi, Fex: 286.201 ksi, Fey: 183.791 ksi, Cmx: 1, Cmy: 1,
             H1_1: 0.866, H1_2: 0.823, t_next: 0.433 in}
    tolerance: 0.0006
  - name: the worked column, to seven figures
    origin: computed
    given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 138 in, P: 200 kip, Mx: 1440 kip*in, My: 480 kip*in}
    expect: {status: pass, utilization: 0.865568, governing: stability, weight: 89.61106 lbf/ft, Ix: 961.9674 in^4, Iy: 617.7521 in^4, Fa: 25.27735 ksi, Lc: 313.0435 in, Fex: 286.2007 ksi, Fey: 183.7911 ksi, H1_2: 0.8229481, t_next: 0.432784 in}
    broken: [compact_d_wall]
  - name: reverse curvature, where yielding governs
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 60 kip, Mx: 400 kip*in, Mx2: -400 kip*in, My: 150 kip*in, My2: -150 kip*in}
    expect: {status: pass, utilization: 0.9124365, governing: yielding, Cb: 1, Lc: 410.8696 in, Cmx: 0.2, Cmy: 0.2, H1_1: 0.3744213}
    broken: []
  - name: both peaks at end 2
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 100 kip, Mx: 150 kip*in, Mx2: -300 kip*in, My: -60 kip*in, My2: -100 kip*in}
    expect: {status: pass, utilization: 0.8267756, Cmx: 0.4, Cmy: 0.84, H1_1: 0.6784219, H1_2: 0.8267756}
    broken: []
  - name: peaks at opposite ends
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 100 kip, Mx: 300 kip*in, Mx2: 100 kip*in, My: 20 kip*in, My2: 100 kip*in}
    expect: {status: pass, utilization: 0.7062803, H1_1: 0.6949109, H1_2: 0.7062803}
    broken: [peaks_together]
  - name: uniform about x, peak at end 1 about y
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 0.5 kip, Mx: 300 kip*in, My: 100 kip*in, My2: 20 kip*in}
    expect: {status: pass, utilization: 0.5350133, Cb: 1}
    broken: []
  - name: uniform about y, peak at end 1 about x
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 0 kip, Mx: 300 kip*in, Mx2: 100 kip*in, My: 100 kip*in}
    expect: {status: pass, utilization: 0.5335471, Cb: 1.433333, Lc: 202.1739 in}
    broken: []
  - name: uniform about y, peak at end 2 about x
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, Mx: -240 kip*in, Mx2: 300 kip*in, My: 100 kip*in}
    expect: {status: pass, utilization: 0.5335471, Cb: 2.3}
    broken: []
  - name: elastic buckling
    origin: computed
    given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 560 in, P: 100 kip}
    expect: {status: pass, utilization: 0.3399466, Fa: 11.16109 ksi, Fb: 27.6 ksi, Cmx: 1, Cmy: 1}
    broken: []
  - name: slenderness exactly Cc
    origin: computed
    given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 540.07082479 in}
    expect: {status: computed, Fa: 12 ksi}
  - name: sway about x
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 60 kip, Mx: 200 kip*in, Mx2: -150 kip*in, My: 80 kip*in, sway_x: yes, Kx: 1.005}
    expect: {status: pass, utilization: 0.5788519}
    broken: []
  - name: sway about y
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 60 kip, Mx: 200 kip*in, My: -40 kip*in, My2: 80 kip*in, sway_y: yes, Ky: 1.005}
    expect: {status: pass, utilization: 0.5999153}
    broken: []
  - name: sway with K left at 1
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 0 kip, sway_x: yes, sway_y: yes}
    expect: {status: out-of-scope}
    broken: [sway_length_x, sway_length_y]
  - name: exactly at the Euler stress about y
    origin: computed
    given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 700 in, P: 188.26487636 kip}
    expect: {status: fail}
    broken: [euler_y]
  - name: exactly at the Euler stress about x
    origin: computed
    given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 700 in, Ky: 0.5, P: 293.16724322 kip}
    expect: {status: fail}
    broken: [euler_x]
  - name: b walls exactly compact, and L exactly Lc
    origin: computed
    given: {d: 20 in, b: 20.5 in, t: 0.5 in, Fy: 25 ksi, L: 984 in, My: 100 kip*in}
    expect: {status: pass, utilization: 0.02434335, CF: 2, Fb: 16.5 ksi}
    broken: []
  - name: b walls just noncompact
    origin: computed
    given: {d: 12 in, b: 20.51 in, t: 0.5 in, Fy: 25 ksi, L: 100 in}
    expect: {status: computed, CF: 1, Fb: 15 ksi}
  - name: d walls exactly compact
    origin: computed
    given: {d: 20.5 in, b: 12 in, t: 0.5 in, Fy: 25 ksi, L: 100 in, My: 100 kip*in}
    expect: {status: pass, utilization: 0.04743328}
    broken: []
  - name: depth exactly six widths
    origin: computed
    given: {d: 12 in, b: 2 in, t: 0.5 in, Fy: 46 ksi, L: 40 in}
    expect: {status: computed, Fb: 30.36 ksi}
  - name: depth past six widths
    origin: computed
    given: {d: 12.02 in, b: 2 in, t: 0.5 in, Fy: 46 ksi, L: 40 in}
    expect: {status: computed, Fb: 27.6 ksi}
  - name: a wall exactly on the slender limit
    origin: computed
    given: {d: 18.5 in, b: 12 in, t: 0.5 in, Fy: 49 ksi, L: 138 in}
    expect: {status: computed, Fa: 26.88056 ksi}
  - name: a slender wall
    origin: computed
    given: {d: 18.51 in, b: 12 in, t: 0.5 in, Fy: 49 ksi, L: 138 in}
    expect: {status: out-of-scope}
    broken: [no_slender_wall]
  - name: Fy exactly 65 ksi
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 65 ksi, L: 120 in}
    expect: {status: computed, Fa: 29.67039 ksi}
  - name: Fy past 65 ksi
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 65.1 ksi, L: 120 in}
    expect: {status: out-of-scope}
    broken: [yield_range]
  - name: tension
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: -0.5 kip}
    expect: {status: out-of-scope}
    broken: [no_tension]
  - name: slenderness exactly 200
    origin: computed
    given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 968.26840057 in, P: 20 kip}
    expect: {status: pass, utilization: 0.203262, Fa: 3.733285 ksi}
    broken: []
  - name: slenderness past 200
    origin: computed
    given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 969 in, P: 20 kip}
    expect: {status: fail}
    broken: [slenderness_range]
  - name: shear is not checked
    origin: computed
    given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 138 in, P: 100 kip, Vy: 20 kip}
    expect: {status: partial, utilization: 0.1501018}
  - name: a side of exactly 4t
    origin: computed
    given: {d: 4 in, b: 2 in, t: 0.5 in, Fy: 46 ksi, L: 40 in}
    expect: {status: computed, A: 4.356194 in^2}
  - name: a side under 4t
    origin: computed
    given: {d: 4 in, b: 1.99 in, t: 0.5 in, Fy: 46 ksi, L: 40 in}
    expect: {status: invalid}
