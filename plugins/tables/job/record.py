"""A job's result as JSON data, with all that it takes to compute each governing case again."""

import hashlib
import json
import os
from collections.abc import Sequence
from typing import Any

import polars as pl

from clausewise.plugin_api import (
    RECORD_FORMAT,
    ROW_CAUTION,
    ROW_DOUBT,
    ROW_NOTE,
    Case,
    Key,
    Plan,
    provision_record,
    read_unit,
    section_record,
)

from ..batch.governing import NAME
from ..batch.stations.groups import loads_of
from .code_run import CodeRun
from .result import JobResult, MemberCheck, Split
from .revisions import changed_since

Record = dict[str, Any]


def make_record(result: JobResult) -> Record:
    job, sections = result.job, _Sections(result)
    digests = {run.rows: _digests(result, run) for run in result.readers}
    members = [
        check.to_dict()
        | {"forces": digests[check.run.rows].get(check.member)}
        | sections.entry(check)
        for checks in result.members()
        for check in checks
    ]
    record = {
        "format": RECORD_FORMAT,
        "kind": result.kind,
        "title": job.heading.get("title", ""),
        "revision": job.heading.get("revision", ""),
        "status": result.status.value,
        "codes": [_code(result, run) for run in result.runs],
        "cautions": result.cautions,
        "members": members,
        "without_forces": list(result.idle),
        "splits": [split_record(each) for splits in result.splits.values() for each in splits],
        "reading": [account.to_dict() for account in result.accounts],
        "job": job.text,
        "inputs": input_hashes(result),
        "sections": sections.records,
        "provisions": [{"provision": p.label} | provision_record(p) for p in result.plans],
        "versions": dict(result.engine.registry.versions()),
    }
    if result.earlier is not None:
        checkers = (each for run in result.runs for each in run.checkers)
        from_forces = {key for each in checkers for key in each.from_forces}
        record["changed"] = changed_since(result.earlier, record, from_forces)
    return record


def split_record(split: Split) -> Record:
    names = {"member": split.first.member, "code": split.second.code, "from": split.first.code}
    return names | split.change.to_dict()


def input_hashes(result: JobResult) -> dict[str, str]:
    """By each file's name from the job's folder. The job file goes by its text, not its name."""
    hashes = {"job": hashlib.sha256(result.job.text.encode()).hexdigest()}
    for path in result.inputs[1:]:
        name = str(path).removeprefix(f"{result.job.path.parent}{os.sep}").replace(os.sep, "/")
        with open(path, "rb") as file:
            hashes[name] = hashlib.file_digest(file, "sha256").hexdigest()
    return hashes


def _code(result: JobResult, run: CodeRun) -> Record:
    code = run.code
    return {
        "code": code.label,
        "documents": code.entry.documents,
        "set": code.rules and code.rules.plan.label,
        "use": list(code.entry.use),
        "loads": code.basis,
        "status": result.status_under(run).value,
        "counts": {status.value: count for status, count in result.counts(run).items()},
        "conversions": code.conversions,
        "combinations": [
            {"combination": each.label, "clause": each.citation, "factors": dict(each.factors)}
            for each in code.combinations
        ],
    }


def _digests(result: JobResult, run: CodeRun) -> dict[str, str]:
    """A fingerprint of each member's forces, which the order of the table's rows does not move."""
    records, units = run.rows.records, run.source.units
    numbers = [key for key in (Key.STATION, *sorted(loads_of(run.source))) if key in records]
    values = [
        (pl.col(key) * read_unit(units[key]).scale + 0.0).round_sig_figs(7) for key in numbers
    ]
    line = pl.concat_str(Key.COMBINATION, *values, separator="|", ignore_nulls=True)
    lines = records.select(result.elements[NAME].gather(records[Key.MEMBER]), line=line)
    texts = lines.group_by(NAME).agg(pl.col("line").sort().str.join("\n"))
    return {name: hashlib.sha256(text.encode()).hexdigest()[:16] for name, text in texts.rows()}


class _Sections:
    """What the catalogs gave the members. Many share a section, so each is recorded once."""

    def __init__(self, result: JobResult) -> None:
        self.engine = result.engine
        self.records: list[Record] = []
        self._places: dict[str, int] = {}
        self._prepared: dict[tuple[Plan, Sequence[tuple[str, str]]], tuple[Case, int | None]] = {}

    def entry(self, check: MemberCheck) -> Record:
        """A member's `case`, and in `catalog` the place of its section's values."""
        checker, case = check.checker, check.case
        if checker is None or case is None:
            return {"case": None, "catalog": None}
        own = {
            k: v for k, v in case.entries.items() if k in (*checker.from_forces, "title", ROW_DOUBT)
        }
        left = (*own, ROW_CAUTION, ROW_NOTE)
        shared = {key: text for key, text in case.entries.items() if key not in left}
        key = (checker.plan, tuple(shared.items()))
        if key not in self._prepared:
            prepared = self.engine.prepare(Case(shared, case.places), [checker.plan])
            self._prepared[key] = prepared, self._place_of(prepared, checker.plan)
        prepared, place = self._prepared[key]
        return {"case": prepared.entries | own, "catalog": place}

    def _place_of(self, case: Case, plan: Plan) -> int | None:
        if (section := section_record(case)) is None:
            return None
        key = json.dumps([plan.label, section])
        if key not in self._places:
            self._places[key] = len(self.records)
            self.records.append({"provision": plan.label, "case": case.entries, "section": section})
        return self._places[key]
