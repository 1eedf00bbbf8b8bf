"""Registers the provisions that ship with clausewise."""

from importlib.util import find_spec

from clausewise import hookimpl


@hookimpl
def clausewise_provision_paths() -> list[str]:
    spec = find_spec("clausewise.provisions")
    return list(spec.submodule_search_locations or ()) if spec else []
