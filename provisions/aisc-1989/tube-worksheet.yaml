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
clauses:
  confirm: [Table B5.1, C2.2, E2, E2-1, E2-2, H1, H1-1, H1-2]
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
    symbol: Q
    clause: Table B5.1
    note: There is none, since a slender wall is out of scope.
    expr: 1
  CF:
    title: Class of the b walls, 2 if compact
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
    note: Magnitudes; the sheet adds signed stresses.
    expr: >-
      interaction.axial_ratio + max(
      second_order_x.amplifier * interaction.mx1 + second_order_y.amplifier * interaction.my1,
      second_order_x.amplifier * interaction.mx2 + second_order_y.amplifier * interaction.my2)
  t_next:
    title: Wall thickness to try next
    symbol: t_{\mathrm{next}}
    unit: in
    clause: Summary
    note: An estimate only. Check the tube again with it.
    expr: max(H1_1, interaction.H1_2) * t_design

limits:
  yield_range:
    title: Fy is at most 65 ksi
    require: Fy <= 65[ksi]
    otherwise: out-of-scope
    clause: Calculations
    message: The worksheet stops at a yield stress of 65 ksi. Use aisc-1989/rect-tube.
  one_length:
    title: Every unbraced length is L
    when: given(Lx) or given(Ly) or given(Lb)
    require: Lx == L and Ly == L and Lb == L
    otherwise: out-of-scope
    clause: Calculations
    message: The worksheet has one length for every axis. With braces between the ends, use aisc-1989/rect-tube.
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
    title: The moments peak together
    require: >-
      (interaction.mx1 >= interaction.mx2 and interaction.my1 >= interaction.my2)
      or (interaction.mx1 <= interaction.mx2 and interaction.my1 <= interaction.my2)
    otherwise: caution
    clause: H1-1
    message: >-
      The larger moments about x and y are at opposite ends. The worksheet pairs them end by end,
      which understates H1-1: see aisc-1989/rect-tube.

checks:
  stability: {title: Stability under compression and bending, ratio: H1_1, clause: H1-1}
  yielding: {title: Yielding under compression and bending, ratio: interaction.H1_2, clause: H1-2}

examples: tube-worksheet.examples.yaml
