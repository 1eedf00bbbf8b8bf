"""The job file, read and checked on its own."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from clausewise import InputError
from clausewise.plugin_api import (
    REVERSIBLE_BY_DEFAULT,
    Case,
    Engine,
    LoadCase,
    Place,
    Remedy,
    TableOptions,
    advice,
    decode,
    is_yes,
    listed,
    make_case,
    parse_yaml,
    place_of,
    quoted,
    read_bytes,
    table_options,
    validate,
)

IGNORE = "ignore"
WIND = "W"
# What `new job` writes where only the engineer knows.
QUESTION = "ASK"
MAX_CODES = 10

_SCHEMA = Path(__file__).with_name("job.schema.json")
_READING = ("layout", "column", "ignore", "sheet", "blank", "decimal", "encoding", "compression")


class Revision(NamedTuple):
    revision: str
    date: str
    note: str


class CodeEntry(NamedTuple):
    """One of the file's `codes`. It has either `combinations`, or patterns to `use` and `loads`."""

    label: str
    place: Place
    documents: list[str]
    combinations: str
    options: Case
    convert: bool
    use: tuple[str, ...]
    loads: str
    case: Case


class JobFile(NamedTuple):
    """`heading` is the title block. `ignored` are patterns for the load cases to pass over.

    `unstated_winds` are the wind cases of which the file does not say whether they reverse.
    """

    path: Path
    text: str
    heading: dict[str, str]
    revisions: list[Revision]
    notes: str
    forces: Path
    members: Path | None
    options: TableOptions
    case: Case
    load_cases: dict[str, LoadCase]
    ignored: list[str]
    unstated_winds: list[str]
    codes: list[CodeEntry]

    @property
    def place(self) -> Place:
        return Place(str(self.path))


def read_job(engine: Engine, path: Path) -> JobFile:
    text = decode(read_bytes(path, InputError), str(path), InputError)
    data = parse_yaml(text, str(path), InputError)
    if questions := [str(place.line) for place in _questions(data)]:
        lines = f"line{'s' if questions[1:] else ''} {listed(dict.fromkeys(questions))}"
        raise InputError(f"put your answer in place of {QUESTION}, on {lines}.", Place(str(path)))
    validate(data, "job", schema=_SCHEMA, refusal=InputError)
    if len(data["codes"]) > MAX_CODES:
        raise InputError(f"a job may have {MAX_CODES} codes at most.", data.place_of("codes"))
    revisions = [
        Revision(*(str(each.get(key, "")) for key in Revision._fields))
        for each in data.get("revisions", [])
    ]
    heading = {key: data.get(key) for key in ("title", "project", "author", "checker", "date")}
    heading["_client"] = data.get("client")
    if revisions:
        heading |= {
            "revision": revisions[-1].revision,
            "date": data.get("date", revisions[-1].date),
        }
    cases = [_load_case(name, entry) for name, entry in data.get("load_cases", {}).items()]
    codes = [_code(label, entry) for label, entry in data["codes"].items()]
    acting = {case.name: case for case in cases if case.type != IGNORE}
    if not acting and any(code.combinations for code in codes):
        reason = "a set of combinations needs 'load_cases', to say the type of each."
        raise InputError(reason, data.place_of("load_cases"))
    return JobFile(
        path=path,
        text=text,
        heading={key: str(value) for key, value in heading.items() if value},
        revisions=revisions,
        notes=str(data.get("notes", "")),
        forces=path.parent / data["forces"],
        members=path.parent / data["members"] if data.get("members") else None,
        options=_table_options(engine, data.get("reading", {}), path.parent),
        case=make_case(data.get("case", {})),
        load_cases=acting,
        ignored=[case.name for case in cases if case.type == IGNORE],
        unstated_winds=[
            name
            for name, case in acting.items()
            if case.type == WIND and "reversible" not in _keys(data["load_cases"][name])
        ],
        codes=codes,
    )


@contextmanager
def advice_for_a_job() -> Iterator[None]:
    """Word an error's remedies as keys of the job file, where a batch would name its options."""
    try:
        yield
    except InputError as error:
        error.reason = f"{error.reason} {advice(error.remedies, _job_door)}".rstrip()
        error.remedies = ()
        raise


def _job_door(remedy: Remedy) -> str | None:
    if remedy.option not in _READING:
        return None
    return f"reading: {{{remedy.option}: {quoted(remedy.value)}}}"


def _questions(node: Any) -> Iterator[Place]:
    if node == QUESTION:
        yield place_of(node)
    elif not isinstance(node, str):
        for child in node.values() if isinstance(node, dict) else node:
            yield from _questions(child)


def _several(value: str | list[str]) -> list[str]:
    return [value] if isinstance(value, str) else list(value)


def _keys(entry: str | Mapping[str, str]) -> Mapping[str, str]:
    return {"type": entry} if isinstance(entry, str) else entry


def _load_case(name: str, entry: str | Mapping[str, str]) -> LoadCase:
    keys = _keys(entry)
    load_type = str(keys["type"])
    if not load_type:
        raise InputError(f"{quoted(name)} needs a type, or '{IGNORE}'.", place_of(name))
    reversible = load_type in REVERSIBLE_BY_DEFAULT
    if "reversible" in keys:
        reversible = is_yes(keys["reversible"])
    level, group = (str(keys.get(key, "")) for key in ("level", "group"))
    return LoadCase(str(name), load_type, level, group, reversible, place_of(name))


def _code(label: str, entry: Mapping[str, Any]) -> CodeEntry:
    place, name = place_of(label), quoted(label)
    if bool(entry.get("combinations")) == bool(entry.get("use")):
        raise InputError(
            f"{name} needs either 'combinations', to name a set, or 'use', to pick those that the "
            "table holds.",
            place,
        )
    if entry.get("use") and "loads" not in entry:
        raise InputError(f"{name} needs 'loads': are its combinations service or factored?", place)
    own, strangers = (
        ("use", ["options", "convert"]) if "use" in entry else ("combinations", ["loads"])
    )
    for key in entry.keys() & strangers:
        raise InputError(f"{name} has '{own}', and '{key}' does not go with that.", place)
    return CodeEntry(
        label=str(label),
        place=place,
        documents=[str(each).rstrip("/") for each in _several(entry["document"])],
        combinations=str(entry.get("combinations", "")),
        options=make_case(entry.get("options", {})),
        convert=is_yes(entry.get("convert", "no")),
        use=tuple(map(str, _several(entry.get("use", [])))),
        loads=str(entry.get("loads", "")),
        case=make_case(entry.get("case", {})),
    )


def _table_options(engine: Engine, reading: Mapping[str, Any], folder: Path) -> TableOptions:
    options = {key: [str(word) for word in _several(words)] for key, words in reading.items()}
    layouts = [folder / name if Path(name).suffix else name for name in options.pop("layout", [])]
    single: dict[str, Any] = {k: v[0] if len(v) == 1 else v for k, v in options.items()}
    return table_options(engine.registry, layout=layouts, **single)
