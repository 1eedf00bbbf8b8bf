"""All of the engine that a plugin may import, besides `clausewise` itself.

The names are listed in `plugin_api.pyi`. Each is imported on first use, to keep the start quick.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub("clausewise", __file__)
