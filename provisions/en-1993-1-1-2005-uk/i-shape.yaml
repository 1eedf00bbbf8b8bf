format: 1
title: Rolled I shape, with the UK National Annex
source:
  document: UK National Annex to BS EN 1993-1-1:2005
  short: UK NA to EN 1993-1-1
  edition: for the Eurocode of 2005
  status: amendment
  evidence: secondary
extends: en-1993-1-1-2005/i-shape
edition: ./annex

examples: i-shape.examples.yaml
