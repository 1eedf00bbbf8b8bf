format: 1
title: What a member that sways needs
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: The label `axis` names the axis.
abstract: yes
basis: none

inputs:
  P: {title: "Axial force, compression positive", unit: kip}
  K: {title: Effective length factor, symbol: K_<axis>, above: 0}
  sway: {title: Free to sway, symbol: "\\mathrm{sway}_<axis>", type: boolean}

limits:
  sway_length:
    title: K<axis> is above 1 with sway
    when: sway and P >= 0
    require: K > 1
    otherwise: out-of-scope
    clause: C2.2
    message: A column that sways about <axis> has K<axis> above 1. Give the K<axis> of its frame.
