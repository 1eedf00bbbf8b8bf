"""Why two provisions give different utilizations. `split.explain` is the way in."""
