- format: 1

# Expected:
# yaml-not-a-mapping.yaml, line 1: expected lines of the form 'name: value', with a space after
# the colon.
