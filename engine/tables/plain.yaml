format: 1
title: plain
note: >-
  A case a row, with columns named as the inputs are. These are the other names that any table may
  use; where several are present, the one listed first is read.
columns:
  member: {to: member, also: [member label, member name, member id, mark, specimen, name, label, id]}
  combination: {to: combination, also: [load combination, combo, load case, LC, case]}
  extreme: {to: extreme, also: [step type]}
  station: station
  section: {to: section, also: [size, shape, profile]}
  length: L
ignore: [row, "no", "#", series, group, story, storey, level, title, project, author, checker,
  revision, date, year]
