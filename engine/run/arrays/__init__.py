"""Many cases at once: a plan is lowered to straight-line arithmetic that a back end runs."""
