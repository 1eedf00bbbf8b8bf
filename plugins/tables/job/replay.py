"""Computing a job's record again."""

import json
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from jsonschema import Draft202012Validator, ValidationError

from clausewise import InputError, Result, Status
from clausewise.plugin_api import Claim, Plan, Replay, explain, name_of, provision_record, rerun

from .result import clause_of, title_of

Record = dict[str, Any]


def damage_in(record: Record) -> Iterator[str]:
    """Where a job's record lacks what it is computed from, or has it in the wrong form."""
    errors = list(_validator().iter_errors(record))
    for error in errors:
        place = name_of(error.absolute_path) or "the record"
        cause = error.message if error.validator == "required" else "it has the wrong form"
        yield f"in {place}, {cause}."
    if errors:
        return
    for key, definition in (("sections", "case"), ("provisions", "provision")):
        for index, part in enumerate(record[key]):
            yield from Replay.faults(part, definition, (key, index))
    provisions = {each["provision"] for each in record["provisions"]}
    for each in (*record["sections"], *(m for m in record["members"] if m["case"])):
        if each["provision"] not in provisions:
            yield f"it does not hold the provision {each['provision']}."
    pairs = Counter((each["member"], each["code"]) for each in record["members"])
    names, codes = {name for name, _ in pairs}, [each["code"] for each in record["codes"]]
    if pairs != Counter((name, code) for name in names for code in codes):
        yield "it does not hold each member once under each code."
    places = {each["catalog"] for each in record["members"]} - {None}
    if any(place not in range(len(record["sections"])) for place in places):
        yield "it does not hold every member's section."


@cache
def _validator() -> Draft202012Validator:
    return Draft202012Validator(
        json.loads(Path(__file__).with_name("saved.schema.json").read_bytes())
    )


class JobReplay(Replay):
    kind = "job"
    caveat = (
        "Of a job, the record holds each member's governing case. With --job, the sums and every "
        "other combination are computed again too."
    )

    @property
    def checks(self) -> dict[tuple[str | int, ...], Record]:
        """The sections, each with a case that has it. The members' own cases are in `run`."""
        sections, versions = self.record.get("sections"), self.record.get("versions")
        return {
            ("sections", index): each | {"versions": versions}
            for index, each in enumerate(sections if isinstance(sections, list) else ())
            if isinstance(each, dict)
        }

    @property
    def provisions(self) -> list[Record]:
        return list(self.record["provisions"])

    def damage(self) -> Iterator[str]:
        return damage_in(self.record)

    def form_errors(self) -> Iterable[ValidationError]:
        return ()

    def _by_label(self, plans: Sequence[Plan]) -> dict[str, Plan]:
        return {part["provision"]: plan for part, plan in zip(self.provisions, plans, strict=True)}

    def runs(self, plans: Sequence[Plan]) -> list[tuple[Record, Sequence[Plan]]]:
        by_label = self._by_label(plans)
        return [(part, [by_label[part["provision"]]]) for part in self.checks.values()]

    def run(self, plans: Sequence[Plan], today: bool = False) -> Record:
        """What only the tables could confirm is taken as it is recorded."""
        record, by_label = self.record, self._by_label(plans)
        results = {
            (each["member"], each["code"]): self._result(each, by_label[each["provision"]], today)
            for each in record["members"]
            if each["case"]
        }
        members = [
            _anew(each, results.get((each["member"], each["code"]))) for each in record["members"]
        ]
        statuses: dict[str, set[str]] = {}
        for each in members:
            statuses.setdefault(each["member"], set()).add(each["status"])
        for each in members:
            each["changes"] = len(statuses[each["member"]]) > 1
        worst = [self._worst(members, each["code"]) for each in record["codes"]]
        codes = [
            each | self._verdict(members, each["code"], Status(own["status"]))
            for each, own in zip(record["codes"], worst, strict=True)
        ]
        return record | {
            "status": max((Status(each["status"]) for each in codes), key=lambda s: s.rank).value,
            "codes": codes,
            "members": members,
            "splits": [_split_anew(each, results) for each in record["splits"]],
            "provisions": [{"provision": p.label} | provision_record(p) for p in plans],
            "results": [_outcome(each) for each in worst],
        }

    def _result(self, member: Record, plan: Plan, today: bool) -> Result:
        if today:
            return self.engine.check(plan, member["case"])
        sections, place = self.record["sections"], member["catalog"]
        section = None if place is None else sections[int(place)]["section"]
        return rerun({"case": member["case"], "section": section}, [plan]).results[0]

    def _worst(self, members: Sequence[Record], code: str) -> Record:
        def severity(member: Record) -> tuple[int, float]:
            ratio = member["utilization"]
            return Status(member["status"]).rank, float("inf") if ratio is None else ratio

        return max((each for each in members if each["code"] == code), key=severity)

    def _verdict(self, members: Sequence[Record], code: str, status: Status) -> Record:
        if self.record["without_forces"] and status.rank < Status.PARTIAL.rank:
            status = Status.PARTIAL
        counts = Counter(each["status"] for each in members if each["code"] == code)
        return {"status": status.value, "counts": dict(counts)}

    def run_from(self, inputs: Path, plans: Sequence[Plan]) -> Record:
        from .run import run_job

        recorded = self._by_label(plans)

        def link(name: str) -> Plan:
            return recorded.get(name) or self.engine.plan(name)

        self.caveat = "The whole job was run again from its tables, under the record's provisions."
        whole = run_job(self.engine, inputs, link=link).to_dict()
        # `run` has compared the splits, which depend on the members that were explained.
        return self.record | {key: value for key, value in whole.items() if key != "splits"}

    def claims(self, plan_of: Callable[[Record], Plan]) -> Iterator[Claim]:
        """A case names its member, its combination, its basis and its section."""
        record = self.record
        loads = {each["code"]: each["loads"] for each in record["codes"]}
        for index, each in enumerate(record["members"]):
            if not (case := each["case"]):
                continue
            expected = {
                "title": title_of(each["member"], each["code"], each["combination"]),
                "loads": loads[each["code"]],
            }
            if each["catalog"] is not None:
                expected["section"] = each["section"]
                given_as = record["sections"][int(each["catalog"])]["section"]["given_as"]
                yield Claim(("members", index, "section"), each["section"], given_as)
            for key, value in expected.items():
                yield Claim(("members", index, "case", key), case.get(key), value)


def _anew(member: Record, result: Result | None) -> Record:
    if result is None:
        # With no case to compute, nothing can have passed or failed.
        is_unchecked = member["status"] in (Status.PARTIAL, Status.OUT_OF_SCOPE)
        status = member["status"] if is_unchecked else Status.INVALID.value
        return member | {"status": status, "utilization": None}
    return member | {
        "status": result.status.value,
        "utilization": result.utilization,
        "governing": result.governing,
        "clause": clause_of(result.plan, result.governing),
    }


def _split_anew(split: Record, results: dict[tuple[str, str], Result]) -> Record:
    first, second = (results.get((split["member"], split[key])) for key in ("from", "code"))
    if first is None or second is None:
        raise InputError(f"it splits a change of {split['member']}, whose cases it does not hold.")
    return split | explain(first, second).to_dict()


def _outcome(member: Record) -> Record:
    """The worst member under a code, as `verify` lists it."""
    label = member["provision"] or member["code"]
    where = f"{member['combination']} (the worst under {member['code']}: {member['member']})"
    return member | {"provision": label, "load_case": member["combination"] and where}
