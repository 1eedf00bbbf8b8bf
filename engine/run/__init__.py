"""Running a plan: on one case in floats with a trace, or on columns of cases."""
