"""Metric angles and hollow sections, whose designation gives their dimensions."""

from functools import lru_cache

from clausewise.plugin_api import Catalog, Section
from clausewise.plugins.catalogs.designation import read_designation
from clausewise.plugins.catalogs.hollow import hollow_section, listed_hollow_sections
from clausewise.plugins.catalogs.metric_angles import metric_angle


@lru_cache(maxsize=4096)
def _find(name: str) -> Section | None:
    found = read_designation(name)
    if found is None:
        return None
    return metric_angle(name, found) or hollow_section(name, found)


CATALOG = Catalog("metric", _find, listed_hollow_sections)
