# clausewise pole examples/transmission-pole.yaml asce-48-19/pole-section asce-1973/pole-section
title: 138 kV light angle pole
waive: [V, T]                   # the 1973 rules check neither; ASCE 48-19 checks both regardless
sides: 12
Fy: 65 ksi
bend_radius: 1.5 in
segments:                       # from the top
  - {length: 35 ft, D_top: 11 in, D_base: 19.75 in, t: 3/16 in, lap: 3 ft}
  - {length: 33 ft, D_top: 18.625 in, D_base: 26.875 in, t: 1/4 in, lap: 4 ft}
  - {length: 29 ft, D_top: 25.375 in, D_base: 32.625 in, t: 5/16 in}

site:                           # what every load case and wire shares; a fleet's columns replace these
  grade: B
  wind_span: 750 ft
  weight_span: 900 ft
  line_angle: 7 deg             # the line runs along x, and the inside of its angle is toward +y
  wind_speed: 100 mph
  tension: {heavy: 9000 lb, extreme wind: 7200 lb, extreme ice: 11000 lb}

wires:
  shield: {height: 90 ft, d: 0.36 in, w: 0.273 plf, attachment_weight: 20 lb,
           tension: {heavy: 4300 lb, extreme wind: 2900 lb, extreme ice: 5800 lb}}
  top phase: {height: 80 ft, y: 8 ft, d: 1.108 in, w: 1.094 plf, attachment_weight: 120 lb}
  middle phase: {height: 70 ft, y: -8 ft, d: 1.108 in, w: 1.094 plf, attachment_weight: 120 lb}
  bottom phase: {height: 60 ft, y: 8 ft, d: 1.108 in, w: 1.094 plf, attachment_weight: 120 lb}
arms:                           # x and y are where the tip is
  top arm: {height: 80 ft, y: 8 ft, sides: 6, D: 7 in, weight: 130 lb}
  middle arm: {height: 70 ft, y: -8 ft, sides: 6, D: 7 in, weight: 130 lb}
  bottom arm: {height: 60 ft, y: 8 ft, sides: 6, D: 7 in, weight: 130 lb}

load_cases:
  heavy: {by: nesc-2017, rule: 250B, district: heavy}
  extreme wind: {by: nesc-2017, rule: 250C}
  extreme ice: {by: nesc-2017, rule: 250D, ice: 1 in, wind_speed: 40 mph}

scenarios:
  as found:
    losses:                     # flat 1 faces +y, then clockwise from above
      - {from: 0 ft, to: 2 ft, t: 0.29 in}
      - {from: 0 ft, to: 1 ft, flats: {1: 0.22 in, 2: 0.24 in}}
  with an antenna:
    attachments:
      antenna: {height: 94 ft, area: 24 ft^2, shape: flat, weight: 600 lb}
