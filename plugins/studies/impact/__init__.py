"""`clausewise impact`: whom a change of provision touches, where, and through which clauses."""
