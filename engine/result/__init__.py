"""What a run gives: the result, its trace, and its record. Reports read these and never compute."""
