format: 1
title: ETABS
note: Tables of forces with no unique names, in which a member is a label on a story.
analysis: yes
rows: stations
compression: negative
recognise: [Story, Column, Output Case, P]
columns:
  Story: member
  Column: {to: member, also: [Beam, Brace]}
  Output Case: {to: combination, also: [Load Case/Combo, Load]}
  Case Type:
    to: case_type
    pattern: '^(comb|non|linresp|linmod(?:al|eigen|ritz)|linbuck|)'
    words: {comb: combination, non: nonlinear, linresp: spectrum, linmodal: mode, linmodeigen: mode,
            linmodritz: mode, linbuck: mode}
  Step Type: extreme
  Step Number: combination
  Station: {to: station, also: [Loc]}
  P: P
  V2: Vy
  V3: Vx
  T: T
  M2: My
  M3: Mx
ignore: [Element, Elem Station, Element Station, Location]
other_tables: '^TABLE:'
other_forces: (element|design|column|beam|brace|frame) forces
leave_out:
  - column: Case Type
    matches: ^(lin(ear )?(stat|resp|mod|mov|ms|dir|buck)|modal|response)
    reason: a load case, not a combination
    unless_named: yes
