format: 1
title: What a spreadsheet would get wrong if translated word for word
source: {document: Test document, status: current, evidence: primary}
basis: service
inputs:
  x: {title: Differs from X only by case}
  X: {}
  R1: {title: Looks like a cell, choices: [0, 1, 2], default: 1}
  L: {unit: m, above: 0}
  extra: {}
  shifted: {default: x + 10, min: 0}
  guess: {default: 2, caution: A guess is in use.}
  mode: {choices: [a, A, "010"], default: a}
  braced: {type: boolean, default: no}
  P: {unit: kN, load: yes}
  V: {unit: kN, load: yes}
steps:
  signs: {expr: -x^2 - (-X) + 2^3^2 / (x - (X - 100)) * shifted}
  cube_root: {expr: X^(1/3)}
  power: {expr: "x^R1 * if(x == 0, 0, 1)", when: x != 0}
  guarded: {expr: "if(x != 0 and 1 / x > 0.1, 1, 0) + if(X == 0 or 1 / X > 1, 2, 4)"}
  angle: {expr: "atan2(x, X)", unit: deg}
  rounded: {expr: "floor(x) + 10 * ceil(x) + 100 * mod(x, 1.5)"}
  logs: {expr: "ln(exp(x)) + log10(100) + sin(30[deg])"}
  hyperbolic: {expr: "sinh(x / 100) + cosh(x / 100) * tanh(x)"}
  two_ways:
    table:
      by: [braced, x]
      interpolate: linear
      columns: [size, heat]
      rows:
        yes: {-1e9: [1, "-40[degF]"], 1e9: [3, "100[degF]"]}
        no: {-1e9: [5, "0[degF]"], 0: [6, "20[degF]"], 1e9: [9, "60[degF]"]}
  growth: {expr: "6.5e-6[1/degF] * (two_ways.heat - 60[degF]) * two_ways.size"}
  by_mode:
    table: {by: mode, rows: {a: 1, A: extra}}
  metres: {expr: "L / 1[m]"}
  by_length:
    unit: kN
    table: {by: metres, interpolate: linear, rows: {1: "5[kN]", 2: "7[kN]", 4: "8[kN]"}}
  printed:
    unit: ksi
    empirical: {L: ft}
    expr: 240 / sqrt(L)
  only_small: {when: x < 3.5, expr: x}
  chosen:
    cases:
      - {when: x <= 3.5, expr: 1}
      - {when: 3.5 < x <= 5, expr: "min(only_small, 1)"}
      - {when: 5 < x <= 8, expr: 2}
      - {when: 7 < x <= 10, expr: 3}
  word: {expr: "if(braced, 'held', 'free')"}
  demand:
    cases:
      - {when: word == 'held', expr: P + V * guess}
      - otherwise: P
limits:
  length: {require: "L <= 3[m]", otherwise: out-of-scope, clause: "1", message: Too long.}
  second: {require: X < 50, otherwise: fail, clause: "2", message: Too large.}
  first: {require: X < 55, otherwise: fail, clause: "3", message: Far too large.}
checks:
  tie_b: {when: P >= 0, demand: demand, capacity: "10[kN] * R1", clause: "4"}
  tie_a: {when: P >= 0, ratio: "P / 10[kN]", clause: "5"}
