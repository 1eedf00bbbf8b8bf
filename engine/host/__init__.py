"""The plugin host, and the engine that joins the plugins to the library."""
