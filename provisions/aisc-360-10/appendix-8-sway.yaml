format: 1
title: What a member that sways needs
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: The label `axis` names the axis.
abstract: yes
basis: none

inputs:
  P: {title: "Axial force, compression positive", unit: kip}
  M: {title: Larger end moment, symbol: "M_{<axis>,\\mathrm{max}}", unit: kip*ft, min: 0}
  K: {title: Effective length factor, symbol: K_<axis>, above: 0}
  sway: {title: Free to sway, symbol: "\\mathrm{sway}_<axis>", type: boolean}
  analysis: {title: Analysis that gave the forces, choices: [first-order, second-order]}

limits:
  sway_length:
    title: K<axis> is above 1 with sway
    when: sway and P >= 0 and analysis == 'first-order'
    require: K > 1
    otherwise: out-of-scope
    clause: Appendix 7
    message: >-
      A column that sways about <axis> has K<axis> above 1. Give the K<axis> of its frame, or forces
      from a direct analysis with analysis=second-order.
  sway_moment:
    title: Sway moments about <axis> are second-order
    when: sway and P > 0 and M > 0
    require: analysis == 'second-order'
    otherwise: out-of-scope
    clause: Appendix 8
    message: >-
      Sway moments about <axis> need the storey's amplifier B2, which one member cannot give. Give
      second-order forces, with analysis=second-order.
