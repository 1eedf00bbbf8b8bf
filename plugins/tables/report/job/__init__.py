"""What is written of a job."""
