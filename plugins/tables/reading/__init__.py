"""From a file to records: which sheet and layout, what each column gives, what each cell says."""
