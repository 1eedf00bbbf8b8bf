"""Sections by name: AISC shapes from tables, and metric ones from their designation."""

from typing import TYPE_CHECKING

from clausewise import hookimpl

if TYPE_CHECKING:
    from clausewise.plugin_api import Catalog


@hookimpl
def clausewise_catalogs() -> "list[Catalog]":
    from clausewise.plugins.catalogs import aisc_shapes, metric

    return [aisc_shapes.CATALOG, metric.CATALOG]
