format: 1
title: Rectangular tube, with the UK National Annex
source:
  document: UK National Annex to BS EN 1993-1-1:2005
  short: UK NA to EN 1993-1-1
  edition: for the Eurocode of 2005
  status: amendment
  evidence: secondary
extends: en-1993-1-1-2005/rect-tube
edition: ./annex

examples: rect-tube.examples.yaml
