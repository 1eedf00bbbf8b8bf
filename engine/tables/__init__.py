"""The one reader of tables: from the sheets of a file to records, with an account of the rest."""
