# clausewise batch jec-127/angle jec-127-proposed/angle \
#     --table tower-angles-cp932.csv --layout tower-angles.yaml
format: 1
title: Tower member table
units: {t: tf}                  # a tonne of force
columns:
  部材: member
  種別: {to: role, words: {主柱材: post, 腹材: web, 補助材: redundant}}
  断面: section
  長さ: L
  最小回転半径: r_min
  断面積: A
  圧縮力: {to: P, case: compression}
  引張力: {to: P, case: tension, factor: -1}
  降伏点: Fy
ignore: [材質]
