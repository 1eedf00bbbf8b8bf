format: 1
title: The 2010 edition
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: >-
  This folder holds a file for each member kind, and one for each clause that the kinds use. Those
  of later editions hold only what changed.
abstract: yes
