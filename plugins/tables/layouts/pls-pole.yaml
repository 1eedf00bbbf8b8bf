format: 1
title: PLS-POLE
note: The report "Detailed Steel Pole Usages". Its forces are factored, and of the second order.
analysis: yes
rows: cases
compression: negative
case: {loads: factored}
caption: 'Load Case\s*"?([^"]+?)"?:?$'
recognise: [Element Label, Joint Position, Rel. Dist.]
columns:
  Element Label: member
  Rel. Dist.: from_tip
  Joint Position: {to: side, words: {End: above, Origin: below}}
  Trans. Mom. (Local Mx): {to: Mx, also: [Trans. Mom.]}
  Long. Mom. (Local My): {to: My, also: [Long. Mom.]}
  Tors. Mom.: T
  Axial Force: P
  Tran. Shear: {to: V, combine: resultant}
  Long. Shear: {to: V, combine: resultant}
ignore: [Joint Label, Trans. Defl., Long. Defl., Vert. Defl., P/A, M/S., V/Q., T/R., Res., Max. Usage, At Pt.]
