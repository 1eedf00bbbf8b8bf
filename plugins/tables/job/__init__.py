"""A whole job: load cases combined and checked under several codes, for members of mixed kinds."""
