# clausewise calibrate jec-127/angle --tests tests-as-typed.csv --layout tests-as-typed.yaml \
#     --measured "Failure stress" --predicted allowable_stress --by Series
format: 1
title: Angle tests
decimal: point                  # so "2,300" is thousands
columns:
  L/r: {to: L, factor: 1.77 cm}
  Fy measured: Fy
ignore: [Fy nominal, Mode, Note]
