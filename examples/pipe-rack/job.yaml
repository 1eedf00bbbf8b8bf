format: 1
title: Pipe rack, bents 1 to 3
project: Example plant
date: 2026-03-02
revisions:
  - {revision: A, date: 2026-03-02, note: First issue}
notes: |
  The rack was built in 1990 of A36 shapes and A500 Grade B tubes. It is checked here as it was
  then, and as it would be today, under the same wind pressures.

  The forces are those of a first-order analysis of the braced frame. The pipes are dead load.
  Connections, base plates and foundations are outside this package.
forces: forces.csv
members: members.csv
reading: {compression: positive}
load_cases:
  STEEL: D
  PIPES: D
  LIVE: L
  WX: {type: W, level: strength, reversible: yes}
  WZ: {type: W, level: strength, reversible: yes}
codes:
  built: {document: aisc-1989, combinations: asce-7-88/asd, convert: yes}
  today: {document: aisc-360-22, combinations: asce-7-22/strength}
