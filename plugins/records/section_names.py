"""Whether a record's section is the one that it names.

Recomputing cannot tell, as no value is computed from the name.
"""

import re
from collections.abc import Iterator

from clausewise import InputError
from clausewise.plugin_api import Engine, Section, Sections

from .differences import Path
from .kinds import Record

_STATED = re.compile(r"Section (.+?), from ")


def misnamings(engine: Engine, check: Record) -> Iterator[tuple[Path, str, str | None]]:
    """Each field of a check's `section` that belies its name: as recorded, and as it should be."""
    recorded, messages = check["section"], check.get("messages")
    name = recorded["name"]
    for message in messages if isinstance(messages, list) else ():
        stated = _STATED.match(str(message))
        if stated and message.endswith(f" {recorded['catalog']}.") and stated[1] != name:
            yield ("name",), name, stated[1]
    if not _has_same_catalog(engine, check):
        return
    try:
        section = Sections(lambda: engine.registry.catalogs).find(check["case"].get("section", ""))
    except InputError:
        yield ("name",), name, None
        return
    forms = [section, *section.also, *(variant for _, _, variant in section.variants)]
    yield from min((list(_differences(recorded, form)) for form in forms), key=len)


def _differences(recorded: Record, section: Section) -> Iterator[tuple[Path, str, str | None]]:
    if section.name != recorded["name"]:
        yield ("name",), recorded["name"], section.name
    for key, text in recorded["values"].items():
        tabulated = section.values.get(key, text)
        if recorded["origins"].get(key) == "table" and text != tabulated:
            yield ("values", key), text, f"{tabulated}, in {section.name}"


def _has_same_catalog(engine: Engine, check: Record) -> bool:
    """A user's file may have been revised since, and other plugins may have other sections."""
    registry, written = engine.registry, check.get("versions")
    extension = check["section"]["catalog"].rpartition(".")[2].lower()
    if extension in registry.table_readers or not isinstance(written, dict):
        return False
    installed = registry.versions()
    publishers = {registry.plugins[x].package()[0] for x, _ in registry.claims("catalogs").values()}
    if "clausewise" not in publishers:
        return False
    others = (written.keys() | publishers) - {"clausewise"}
    return all(written.get(package) == installed.get(package) for package in others)
