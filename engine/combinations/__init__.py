"""Sets of load combinations: reading their files, and applying them to a job's load cases."""
