"""A user's catalog of sections: a table with a row for each."""

from pathlib import Path

from clausewise.host.registry import Registry
from clausewise.run.sections import Catalog


class CatalogFile:
    def __init__(self, path: Path, registry: Registry) -> None:
        self.path = path

    def current(self) -> Catalog:
        raise NotImplementedError
