from types import SimpleNamespace

import pytest

from clausewise import PluginError, ProvisionError, hookimpl
from clausewise.host.engine import Engine
from clausewise.host.registry import Plugin, PluginWarning, Registry, installed_plugins
from clausewise.plugin_api import Function


def doubled(length, side):
    if length > 100:
        raise ValueError("too long")
    return 2 * length if side == "both" else length


def offering(name, function=None):
    @hookimpl
    def clausewise_functions():
        return [function or Function("doubled", ("in", ("one", "both")), "in", "By hand.", doubled)]

    return Plugin(name, lambda: SimpleNamespace(clausewise_functions=clausewise_functions))


RULE = """
    inputs: {L: {unit: m}}
    steps: {y: {expr: "doubled(L, 'both')"}}
"""


def test_a_function_takes_and_gives_its_declared_units(write_rule):
    engine, rule = Engine(Registry([offering("mine"), *installed_plugins()])), write_rule(RULE)
    assert engine.check(rule, {"L": "1 m"}).value("y", "m") == pytest.approx(2)
    assert "too long" in engine.check(rule, {"L": "3 m"}).messages[0]
    assert engine.check_many(rule, {"L (m)": [1, 3]})["status"].to_list() == ["computed", "error"]
    with pytest.raises(ProvisionError, match="not a length"):
        engine.check(write_rule(RULE.replace("unit: m", "unit: kN")), {})


def test_two_plugins_may_not_claim_one_name():
    with pytest.raises(PluginError, match="'a' and 'b' both claim the function 'doubled'"):
        Registry([offering("a"), offering("b")]).claims("functions")
    with pytest.raises(PluginError, match="built in"):
        dict(Registry([offering("a", Function("sqrt", ("",), "", "", abs))]).functions)


def test_a_plugin_that_fails_is_named_and_the_rest_work():
    with pytest.warns(PluginWarning, match="'broken'.*ZeroDivisionError"):
        registry = Registry([Plugin("broken", lambda: 1 / 0), offering("mine")])
    assert list(registry.functions) == ["doubled"]


def test_the_shipped_provisions_and_writers_come_through_hooks():
    bare = Registry([])
    assert Engine(bare).library.ids() == []
    assert bare.claims("writers") == {}
