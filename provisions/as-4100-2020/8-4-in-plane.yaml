format: 1
title: In-plane member capacity about one axis
source:
  document: AS 4100:2020, Steel structures
  short: AS 4100:2020
  year: 2020
  status: current
  evidence: secondary
note: The label `axis` is x or y. The capacities include φ.
abstract: yes
basis: none

inputs:
  P: {title: "Axial force, compression positive", symbol: "N^{*}", unit: kN}
  Ms: {title: Section moment capacity, symbol: "\\phi M_{s<axis>}", unit: kN*m, above: 0}
  Mr: {title: The same under the axial force, symbol: "\\phi M_{r<axis>}", unit: kN*m}
  Ns: {title: Section capacity in compression, symbol: \phi N_s, unit: kN, above: 0}
  Nc: {title: Member capacity in compression, symbol: "\\phi N_{c<axis>}", unit: kN, above: 0}
  K: {title: Effective length factor, symbol: "k_{e<axis>}", above: 0}
  slenderness: {title: Effective length over radius of gyration, symbol: (l_e/r)_<axis>, above: 0}
  q: {title: "Smaller end moment over larger, which is -βm", symbol: "q_{<axis>,L}"}
  compact: {title: The member is compact, symbol: "\\mathrm{compact}", type: boolean}
  kf: {title: Form factor, symbol: k_f, above: 0}
  Fy: {title: Yield stress, symbol: f_y, unit: MPa, above: 0}
  alpha_b: {title: Member section constant, symbol: \alpha_b}

steps:
  actual_length:
    title: Column curve with an effective length factor of 1
    clause: 8.4.2.2
    when: P > 0 and K > 1
    use: ./6-3-column-curve
    labels: {axis: i}
    pass: [kf, Fy, alpha_b]
    with: {slenderness: slenderness / K}
  spare:
    title: Share of the axial capacity that is left
    symbol: z_<axis>
    clause: 8.4.2.2
    when: P > 0
    cases:
      - {when: K <= 1, expr: 1 - P / Nc}
      - {when: K > 1, expr: 1 - P / (actual_length.alpha_c * Ns)}
  gradient:
    title: Weight of the moment gradient
    symbol: c_<axis>
    clause: 8.4.2.2
    when: P > 0
    jump: Only a compact, fully effective member with a K of at least 1 gains from the gradient.
    expr: if(compact and kf == 1 and K >= 1, ((1 - q) / 2)^3, 0)
  Mi:
    title: In-plane moment capacity about <axis>
    symbol: \phi M_{i<axis>}
    unit: kN*m
    cases:
      - {when: P > 0, expr: "min(Ms * ((1 - gradient) * spare + 1.18 * gradient * sqrt(spare)), Mr)", clause: 8.4.2.2}
      - {when: P <= 0, expr: Mr, clause: 8.4.2.3}
