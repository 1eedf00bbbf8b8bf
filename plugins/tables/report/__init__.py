"""The results of `batch` and `calibrate` in each format. Nothing here computes."""
