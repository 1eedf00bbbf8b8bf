"""Sections by name: rolled shapes from tables, and metric angles and tubes from the name."""

from typing import TYPE_CHECKING

from clausewise import hookimpl

if TYPE_CHECKING:
    from clausewise.plugin_api import Catalog


@hookimpl
def clausewise_catalogs() -> "list[Catalog]":
    from clausewise.plugins.catalogs import aisc_shapes, metric, rolled

    return [aisc_shapes.CATALOG, metric.CATALOG, rolled.CATALOG]
