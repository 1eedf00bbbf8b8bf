format: 1
title: Wire at its attachment to a pole
note: >-
  One conductor, bundle or shield wire, with a span on each side. A provision turns the weather
  into the two factored forces that the wire puts on its support.

results:
  vertical: {title: "Vertical load, factored, downward", unit: lbf}
  transverse: {title: "Transverse load, factored, toward the inside of the angle", unit: lbf}

inputs:
  d: {title: Bare diameter, unit: in, above: 0, typical: [0.2, 2]}
  w: {title: Bare weight for each length, unit: plf, min: 0, typical: [0.04, 3.5]}
  count: {title: Wires in the bundle, symbol: n, min: 1, default: 1, typical: [1, 6]}
  wind_span:
    title: Wind span, the mean of the two spans
    symbol: L_w
    unit: ft
    above: 0
    typical: [50, 2500]
  weight_span:
    title: Weight span, between the low points
    symbol: L_v
    unit: ft
    typical: [-2000, 4000]
    default: wind_span
    note: Negative for uplift.
    caution: >-
      The weight span is taken as the wind span. On uneven ground it differs, and changes with the
      weather: give weight_span.
  line_angle:
    title: The line's change of direction
    symbol: \theta
    unit: deg
    min: 0
    max: 180
    default: 0
  tension:
    title: Horizontal tension of one wire in this weather, unfactored
    symbol: H
    unit: lbf
    min: 0
    typical: [100, 30000]
  attachment_weight:
    title: Weight of insulators and hardware
    symbol: W_a
    unit: lbf
    min: 0
    default: 0
  height: {title: Height of the attachment, symbol: h, unit: ft, above: 0}
  wind_toward:
    title: Side of the line angle that the wind blows toward, or along the line
    choices: [inside, outside, along]
    default: inside
