"""What `plugins` tells of the installed plugins."""

from typing import Any

from clausewise.host.registry import CLAIMS, Registry


class Inventory:
    kind = "plugins"

    def __init__(self, registry: Registry) -> None:
        self.registry = registry
        self.claims = {hook: registry.claims(hook) for hook in CLAIMS}

    def to_dict(self) -> dict[str, Any]:
        return {"plugins": [self._describe(name) for name in self.registry.plugins]}

    def _describe(self, plugin: str) -> dict[str, Any]:
        package, version = self.registry.plugins[plugin].package()
        offers = {
            hook: [name for name, (owner, _) in claims.items() if owner == plugin]
            for hook, claims in self.claims.items()
        }
        return {
            "name": plugin,
            "package": package,
            "version": version,
            "offers": {hook: names for hook, names in offers.items() if names},
            "failure": self.registry.failures.get(plugin),
        }
