"""`extends`, `use` and pins, resolved into one immutable plan."""
