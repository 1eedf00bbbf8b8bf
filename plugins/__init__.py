"""The plugins that ship with clausewise. They use only `clausewise` and `clausewise.plugin_api`."""
