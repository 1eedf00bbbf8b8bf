"""With any one plugin removed, all that does not need it works, and the rest says what it lacks."""

import json

import pytest
from workbench.serving import COLUMN, TUBES, upload

from clausewise import ClausewiseError
from clausewise.host.engine import Engine
from clausewise.host.registry import Registry, installed_plugins
from clausewise.plugin_api import make_case, render
from clausewise.plugins.workbench.jobs.dispatch import answer
from clausewise.study.rate import rate_member

from support import ENGINE, EXAMPLES, ROOT

TABLE = EXAMPLES / "tables/tubes.csv"
PLUGINS = sorted(each.name for each in installed_plugins() if each.package()[0] == "clausewise")


def shown(engine, result, extension="txt"):
    return render(result, extension, registry=engine.registry)


def page(engine, job, **more):
    reply = answer(engine, job, {"provisions": TUBES[:1], "case": COLUMN, **more})
    assert reply.status in (200, 400)
    if reply.status == 400:
        raise ClausewiseError(json.loads(reply.content)["error"])
    return reply.content.decode()


def check(engine):
    return engine.check(TUBES[0], COLUMN)


def rate(engine):
    return rate_member(engine, engine.plan(TUBES[0]), make_case(COLUMN), "t")


def batch(engine):
    return engine.task("batch")(TUBES[:1], TABLE, make_case({"loads": "service"}))


def pole(engine):
    return engine.task("pole")(EXAMPLES / "pole.yaml", ["asce-48-19/pole-section"])


def verify(engine):
    return engine.task("verify")(ROOT / "tests/records/samples/format-1-check.json")


def table_page(engine):
    return page(engine, "table", table=upload("t.csv", TABLE.read_bytes()))


# Each use, with the plugins that it needs.
USES = {
    "check": (lambda e: check(e).utilization, set()),
    "report": (lambda e: shown(e, check(e), "html"), {"reports"}),
    "workbook": (lambda e: shown(e, check(e), "xlsx")[:2], {"workbook"}),
    "section": (lambda e: e.sections.find("HSS8x8x1/2").name, {"catalogs"}),
    "rate": (lambda e: shown(e, rate(e)), {"studies", "reports"}),
    "batch": (lambda e: batch(e).to_dict()["members"], {"tables", "backends"}),
    "pole": (lambda e: pole(e).statuses, {"pole", "backends"}),
    "verify": (lambda e: verify(e).matches, {"records"}),
    "page of verdicts": (lambda e: "0.882" in page(e, "verdicts"), set()),
    "page of working": (lambda e: "0.882" in page(e, "working"), {"reports"}),
    "page of a table": (table_page, {"tables", "backends"}),
}


def without(name):
    # The provisions stay at hand as a user's folder, so that the other uses can be tried.
    folders = [ROOT / "provisions"] if name == "library" else []
    return Engine(Registry(each for each in installed_plugins() if each.name != name), folders)


@pytest.fixture(scope="module")
def expected():
    return {name: use(ENGINE) for name, (use, _) in USES.items()}


@pytest.mark.parametrize("removed", PLUGINS)
def test_the_rest_work_with_any_one_plugin_removed(removed, expected):
    engine = without(removed)
    for name, (use, needs) in USES.items():
        if removed in needs:
            with pytest.raises(ClausewiseError):
                use(engine)
        else:
            assert use(engine) == expected[name], name


@pytest.mark.parametrize(
    ("removed", "use"),
    [
        ("tables", table_page),
        ("tables", lambda e: page(e, "job")),
        ("pole", lambda e: page(e, "pole")),
        ("reports", lambda e: page(e, "summary")),
    ],
)
def test_the_workbench_names_the_plugin_that_it_lacks(removed, use):
    with pytest.raises(ClausewiseError, match=f"No installed plugin can .* the plugin '{removed}'"):
        use(without(removed))
