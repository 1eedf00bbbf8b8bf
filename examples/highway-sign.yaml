# clausewise pole examples/highway-sign.yaml aashto-lrfdlts-1/pole-section
title: Cantilever sign at exit 12
sides: 0
Fy: 42 ksi
segments:
  - {length: 26 ft, D_top: 16 in, D_base: 16 in, t: 1/4 in}

arms:                           # x and y are where the tip is
  arm: {height: 23 ft, x: 26 ft, sides: 0, D: 12.75 in, weight: 1290 lb}
signs:                          # the height and the offsets are the centre's; it faces along y
  exit sign: {height: 23 ft, x: 18 ft, y: -1 ft, sign_width: 14 ft, sign_height: 9 ft, weight: 450 lb}
attachments:
  camera: {height: 27 ft, EPA: 1.5 ft^2, weight: 40 lb}

load_cases:
  storm: {by: aashto-lrfdlts-1, wind_speed: 115 mph, support: arm}
