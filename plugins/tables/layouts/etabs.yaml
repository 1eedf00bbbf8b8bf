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
    - titled: Frame Sec.*Steel I\b
      kind: i-shape
      columns:
        Name: section
        Total Depth: d
        Top Flange Width: {to: bf, combine: same}
        Bottom Flange Width: {to: bf, combine: same}
        Top Flange Thickness: {to: tf, combine: same}
        Bottom Flange Thickness: {to: tf, combine: same}
        Web Thickness: tw
        Fillet Radius: fillet
      recognise: [Name, Total Depth, Top Flange Width, Bottom Flange Width, Top Flange Thickness,
                  Bottom Flange Thickness, Web Thickness]
      # The sizes do not show a sloping flange, so such a shape is left to the catalog.
      leave_out: {column: Name, matches: '^([sm] ?[\d.]+ ?x|ipn|inp)', reason: a shape from a table}
    - titled: Frame Sec.*Steel Pipe
      kind: round-tube
      columns:
        Name: section
        Outside Diameter: {to: D, also: [Outer Diameter]}
        Wall Thickness: {to: t, implies: {wall: actual}}
    - titled: Steel Data
      columns: {Material: material, Fy: Fy}
    - titled: Load Pattern Def
      columns: {Name: combination, Type: load_type}
