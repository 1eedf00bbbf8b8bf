"""Files to checked data: YAML with line numbers, the schema, cases, and the library of ids."""
