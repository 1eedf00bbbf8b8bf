"""A provision's examples, which stand in its own file or in one beside it."""

from pathlib import Path, PurePosixPath

from clausewise.errors import ProvisionError, quoted
from clausewise.load.document import EXAMPLES_SUFFIX, Document
from clausewise.load.schema import validate
from clausewise.load.text import decode, read_bytes
from clausewise.load.yamltree import Mapping, Text, parse_tree


def examples_file(document: Document) -> str | None:
    """The side file that the document names, if it names one."""
    name = document.data.get("examples")
    if not isinstance(name, Text):
        return None
    path = PurePosixPath(name)
    if path.is_absolute() or ".." in path.parts or set(name) & set(":\\"):
        raise ProvisionError(
            f"'examples' is a list, or a file beside this one, such as rule{EXAMPLES_SUFFIX}.",
            name.place,
        )
    if not document.on_disk:
        raise ProvisionError("this text is in no folder, so it has no file beside it.", name.place)
    with_suffix = name if name.lower().endswith((".yaml", ".yml")) else f"{name}.yaml"
    return str(Path(document.file).parent / with_suffix)


def lacks_its_examples(document: Document) -> bool:
    """As when a provision was copied without the file beside it."""
    file = examples_file(document)
    return file is not None and not Path(file).is_file()


def written_examples(document: Document) -> list[Mapping]:
    """A side file is read only here, so a check never pays for it and a record never holds it."""
    file = examples_file(document)
    if file is None:
        return list(document.data.get("examples", ()))
    if lacks_its_examples(document):
        raise ProvisionError(f"there is no file {quoted(file)}.", document.data["examples"].place)
    text = decode(read_bytes(Path(file), ProvisionError), file, ProvisionError)
    tree = parse_tree(text, file, ProvisionError)
    if not isinstance(tree, Mapping):  # a bare list
        place = tree.place
        tree = Mapping({Text.at("examples", place): tree})
        tree.place = place
    validate(tree, "examples")
    return list(tree["examples"])
