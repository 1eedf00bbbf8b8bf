"""`clausewise reliability`: how safe a member is that only just passes a provision."""
