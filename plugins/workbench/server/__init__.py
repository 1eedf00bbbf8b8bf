"""The web server: routes, guards, and the processes that do the work."""
