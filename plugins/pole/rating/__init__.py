"""How far a pole can go: more load, more wind, or a thinner wall."""
