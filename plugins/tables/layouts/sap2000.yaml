format: 1
title: SAP2000
note: The table "Element Forces - Frames".
analysis: yes
rows: stations
compression: negative
recognise: [Frame, OutputCase, P]
columns:
  Frame: member
  OutputCase: combination
  CaseType:
    to: case_type
    pattern: '^(comb|non|linresp|linmod(?:al|eigen|ritz)|linbuck|)'
    words: {comb: combination, non: nonlinear, linresp: spectrum, linmodal: mode, linmodeigen: mode,
            linmodritz: mode, linbuck: mode}
  StepType: extreme
  StepNum: combination          # the steps of one case are not concurrent
  Station: station
  P: P
  V2: Vy
  V3: Vx
  T: T
  M2: My
  M3: Mx
ignore: [FrameElem, ElemStation]
other_tables: '^TABLE:'
other_forces: (element|design|column|beam|brace|frame) forces
leave_out:
  - column: CaseType
    # a nonlinear case often holds a whole combination
    matches: ^(lin(ear )?(stat|resp|mod|mov|ms|dir|buck)|modal|response)
    reason: a load case, not a combination
    unless_named: yes
members:
  title: SAP2000 frame section assignments
  recognise: [Frame, AnalSect]
  columns:
    Frame: member
    AnalSect: section
    MatProp: {to: material, pattern: '^(?:(?:default|none)$)?(.*)'}
  ignore: [SectionType, AutoSelect, DesignSect]
  lookups:
    - titled: Connectivity
      columns:
        Frame: member
        Length:
          to: L
          caution: The element's length in the model is taken as its unbraced length.
    - titled: Frame (Props|Section Properties)
      columns: {SectionName: section, Material: material}
    - titled: Frame (Props|Section Properties)
      kind: rect-tube
      columns:
        SectionName: section
        t3: d
        t2: b
        tf: {to: t, combine: same, implies: {wall: actual}}
        tw: {to: t, combine: same}
      recognise: [SectionName, Shape, t3, t2, tf, tw]
      leave_out: {column: Shape, unless: '^(box/)?tube$', reason: another shape}
    - titled: Frame (Props|Section Properties)
      kind: i-shape
      columns:
        SectionName: section
        t3: d
        t2: {to: bf, combine: same}
        t2b: {to: bf, combine: same}
        tf: {to: tf, combine: same}
        tfb: {to: tf, combine: same}
        tw: tw
        FilletRadius: fillet
        I22: Iy                 # these two allow for a sloping flange, which the sizes do not show
        Z22: Zy
      recognise: [SectionName, Shape, t3, t2, tf, tw, t2b, tfb]
      leave_out: {column: Shape, unless: '^i/wide flange$', reason: another shape}
    - titled: Frame (Props|Section Properties)
      kind: round-tube
      columns:
        SectionName: section
        t3: D
        tw: {to: t, implies: {wall: actual}}
      recognise: [SectionName, Shape, t3, tw]
      leave_out: {column: Shape, unless: '^pipe$', reason: another shape}
    - titled: Steel Data
      columns: {Material: material, Fy: Fy}
    - titled: Load Pattern Def
      columns: {LoadPat: combination, DesignType: load_type}
