format: 1
title: ETABS
note: The tables "Element Forces - Columns", "- Beams" and "- Braces", and the older "Column Forces".
analysis: yes
rows: stations
compression: negative
recognise: [Story, Unique Name, Output Case, P]
columns:
  Unique Name: member           # a label such as C1 repeats on every story
  Output Case: {to: combination, also: [Load Case/Combo]}
  Case Type:
    to: case_type
    pattern: '^(comb|non|linresp|linmod(?:al|eigen|ritz)|linbuck|)'
    words: {comb: combination, non: nonlinear, linresp: spectrum, linmodal: mode, linmodeigen: mode,
            linmodritz: mode, linbuck: mode}
  Step Type: extreme
  Step Number: combination      # the steps of one case are not concurrent
  Station: station
  P: P
  V2: Vy
  V3: Vx
  T: T
  M2: My
  M3: Mx
ignore: [Story, Column, Beam, Brace, Element, Elem Station, Element Station, Location]
other_tables: '^TABLE:'
other_forces: (element|design|column|beam|brace|frame) forces
leave_out:
  - column: Case Type
    # a nonlinear case often holds a whole combination
    matches: ^(lin(ear )?(stat|resp|mod|mov|ms|dir|buck)|modal|response)
    reason: a load case, not a combination
    unless_named: yes
members:
  title: ETABS frame assignments
  recognise: [UniqueName, Length, Analysis Section]
  columns:
    UniqueName: member
    Length:
      to: L
      caution: The element's length in the model is taken as its unbraced length.
    Analysis Section: section
    Material Overwrite: {to: material, pattern: '^(?:(?:default|none)$)?(.*)'}
  ignore: [Story, Label, Design Type, Design Section, Max Station Spacing, Min Number Stations, Axis Angle]
  lookups:
    - titled: Material Overwrite
      columns:
        UniqueName: member
        Material Overwrite: {to: material, also: [Material], pattern: '^(?:(?:default|none)$)?(.*)'}
    - titled: Frame Sec
      columns: {Name: section, Material: material}
    - titled: Frame Sec.*Steel Tube
      kind: rect-tube
      columns:
        Name: section
        Total Depth: d
        Total Width: b
        Flange Thickness: {to: t, combine: same, implies: {wall: actual}}
        Web Thickness: {to: t, combine: same}
    - titled: Steel Data
      columns: {Material: material, Fy: Fy}
