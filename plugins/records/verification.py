"""Verifying a record: is it what its own case and provisions give?"""

import json
from pathlib import Path
from typing import Any

from clausewise import ClausewiseError, InputError, ProvisionError
from clausewise.plugin_api import Engine, Place, Plan, Replay, Reportable, recorded_plan

from .differences import EXACT, NUMERICAL, Findings
from .installed import Installed, Recheck, outcomes
from .kinds import Record, replay_of
from .reading import read_record
from .section_names import misnamings


def verify_file(engine: Engine, path: Path, inputs: Path | None = None) -> "Verification":
    """`inputs` is the job file behind a job's record, to run the whole job again."""
    record, carrier = read_record(path)
    try:
        return Verification(replay_of(engine, record), carrier, inputs)
    except InputError as error:
        raise InputError(error.reason, error.place or Place(str(path))) from None


class Verification(Reportable):
    """`problem` says why the record's own case no longer runs; `results` are as recomputed."""

    kind = "verify"

    def __init__(self, saved: Replay, carrier: str, inputs: Path | None = None) -> None:
        self.saved, self.carrier = saved, carrier
        self.findings = Findings()
        self.results: list[Recheck] = []
        self._plans: dict[str, Plan] = {}
        _require_text(saved.record)
        self.problem = next(saved.damage(), None)
        self.installed = Installed(saved)
        if self.problem is None:
            self.installed.look()
            try:
                self._recompute()
            except ClausewiseError as error:
                self.problem = str(error)
                if isinstance(error, ProvisionError):
                    self._refuse_without_plugins()
        if inputs and self.problem is None:
            whole = saved.run_from(inputs, [self._plan(each) for each in saved.provisions])
            self.findings.compare(saved.record, whole, EXACT)
        self._check_form()

    @property
    def matches(self) -> bool:
        return not self.findings.differences and self.problem is None

    @property
    def section_names(self) -> list[str]:
        sections = (check["section"] for check in self.saved.checks.values() if not self.problem)
        return list(dict.fromkeys(section["name"] for section in sections if section))

    def _plan(self, part: Record) -> Plan:
        key = json.dumps([part["files"], part["pins"]])
        if key not in self._plans:
            self._plans[key] = recorded_plan(part, self.saved.engine.registry.functions)
        return self._plans[key]

    def _recompute(self) -> None:
        saved, findings = self.saved, self.findings
        fresh = saved.run([self._plan(each) for each in saved.provisions])
        self.results = outcomes(fresh)
        findings.compare(saved.record, fresh, NUMERICAL if saved.is_numerical else EXACT)
        for where, check in saved.checks.items():
            if check["section"]:
                for field, recorded, expected in misnamings(saved.engine, check):
                    findings.add((*where, "section", *field), recorded, expected)
        for where, recorded, expected in saved.claims(self._plan):
            findings.compare(recorded, expected, EXACT, where)

    def _refuse_without_plugins(self) -> None:
        """A record that needs a function from a missing plugin is not thereby a false one."""
        written, here = self.saved.provisions[0].get("versions"), self.saved.engine.registry
        written = self.saved.record.get("versions", written)
        lacking = [*written.keys() - here.versions().keys()] if isinstance(written, dict) else []
        if lacking:
            raise InputError(
                f"cannot compute the record again: {self.problem} It was written with "
                f"{', '.join(sorted(lacking))} installed, which may be what it needs."
            )

    def _check_form(self) -> None:
        for error in self.saved.form_errors():
            where = tuple(error.absolute_path)
            if error.validator != "required":
                self.findings.add(where, error.instance, "a value of the form in the schema")
                continue
            assert isinstance(error.validator_value, list) and isinstance(error.instance, dict)
            for key in error.validator_value:
                if key not in error.instance:
                    self.findings.add((*where, key), None, "a value")

    def to_dict(self) -> dict[str, Any]:
        findings = self.findings
        return {
            "matches": self.matches,
            "record": self.saved.kind,
            "problem": self.problem,
            "differences": [each._asdict() for each in findings.differences.values()],
            "rewordings": [each._asdict() for each in findings.rewordings.values()],
            "not_checked": list(findings.unknown),
            "results": [each._asdict() for each in self.results],
            "installed": self.installed.to_dict(),
        }


def _require_text(record: Record) -> None:
    try:
        json.dumps(record, ensure_ascii=False).encode()
    except (UnicodeEncodeError, RecursionError):
        raise InputError("the record is damaged: it holds something that is not text.") from None
