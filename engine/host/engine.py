"""The engine: the installed plugins and a library of provisions, ready to run cases."""

import os
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from clausewise.errors import ClausewiseError, InputError, Remedy
from clausewise.host.catalog_file import CatalogFile
from clausewise.host.registry import Registry, installed_plugins
from clausewise.link.linker import link
from clausewise.link.pins import pinned, split_pins
from clausewise.link.plan import Plan
from clausewise.load.case import Case, CaseLike, make_case
from clausewise.load.library import Library
from clausewise.result.result import Result
from clausewise.run.sections import Catalog, Sections
from clausewise.run.single import run_plans
from clausewise.study.compare import Comparison, compare_plans, require_one_kind
from clausewise.units.table import read_unit

if TYPE_CHECKING:
    import polars

    from clausewise.run.arrays.batch import Batch
    from clausewise.study.sweep.curves import Sweep
    from clausewise.study.sweep.ratio_map import RatioMap

PATH_VARIABLE = "CLAUSEWISE_PATH"
DEFAULT_BACKEND = "numexpr"
_MAX_PLANS = 256

PathLike = str | os.PathLike[str]
Paths = PathLike | Iterable[PathLike]
Provision = PathLike | Plan


class Engine:
    """A provision is an id or a path, with any pins, or a plan that `plan` gave."""

    def __init__(
        self, registry: Registry, folders: Iterable[Path] = (), catalogs: Iterable[Path] = ()
    ) -> None:
        self.registry = registry
        self.library = Library(registry.provision_paths, folders)
        self.catalog_files = [CatalogFile(path, registry) for path in catalogs]
        self.sections = Sections(self._catalogs, self.library.ids)
        self._plans: dict[str, Plan] = {}

    def _catalogs(self) -> list[Catalog]:
        """A user's own come first, and so win over the installed ones."""
        return [*(each.current() for each in self.catalog_files), *self.registry.catalogs]

    def plan(self, provision: Provision) -> Plan:
        """The linked provision. It is linked again if any of its files has changed."""
        if isinstance(provision, Plan):
            return provision
        if not isinstance(provision, str | os.PathLike):
            raise InputError(f"A provision is an id or a path, not a {type(provision).__name__}.")
        text = str(os.fspath(provision))
        plan = self._plans.get(text)
        if plan is None or not self._is_current(plan):
            reference, pins = split_pins(text)
            if pins:
                plan = pinned(self.plan(reference), pins)
            else:
                plan = link(reference, self.library, self.registry.functions)
            if len(self._plans) >= _MAX_PLANS:
                self._plans.clear()
            self._plans[text] = plan
        return plan

    def _is_current(self, plan: Plan) -> bool:
        try:
            return all(
                self.library.open(reference, within, document.is_member) is document
                for within, reference, document in plan.links
            )
        except ClausewiseError:
            return False

    def prepare(self, case: CaseLike, plans: Sequence[Plan]) -> Case:
        """The case as these plans take it, with its `section` looked up."""
        return self.sections.prepare(make_case(case), plans)

    def check(self, provision: Provision, case: CaseLike) -> Result:
        plans = [self.plan(provision)]
        return run_plans(plans, self.prepare(case, plans), self.registry.versions)[0]

    def compare(self, provisions: Iterable[Provision], case: CaseLike) -> Comparison:
        if isinstance(provisions, str | os.PathLike):
            raise InputError("Give the provisions to compare as a list.")
        plans = [self.plan(provision) for provision in provisions]
        require_one_kind(plans)
        return compare_plans(plans, self.prepare(case, plans), self.registry.versions)

    def sweep(
        self,
        provisions: Iterable[Provision],
        case: CaseLike,
        vary: Sequence[str],
        *,
        show: Sequence[str] = (),
        x: str | None = None,
        levels: Sequence[str] = (),
        tests: Path | None = None,
        measured: str | None = None,
        by: str | None = None,
    ) -> "Sweep | RatioMap":
        """`tests` is a table to draw over the curves; `measured` and `by` name its columns."""
        from clausewise.study.sweep.curves import Sweep
        from clausewise.study.sweep.run import sweep_plans

        if tests and len(vary) > 1:
            raise InputError("Tests are drawn over curves, so vary only one input.")
        if (measured or by) and not tests:
            table = Remedy("give it", "tests", "FILE")
            raise InputError("'measured' and 'by' name columns of a table.", remedies=[table])
        plans = [self.plan(each) for each in provisions]
        found = sweep_plans(self, plans, make_case(case), vary, show, x, levels)
        if tests and isinstance(found, Sweep):
            from clausewise.study.sweep.overlay import place_tests
            from clausewise.tables.text_table import read_table

            names = [name for plan in plans for name in plan.nodes]
            table_read = read_table(self.registry, tests, [*names, *filter(None, [measured, by])])
            found.tests = place_tests(found, table_read, measured, by)
        return found

    def task(self, name: str) -> Callable[..., Any]:
        """A plugin's function, bound to this engine."""
        return partial(self.registry.task(name).run, self)

    def check_columns(
        self,
        provision: Provision,
        columns: Mapping[str, tuple[Any, str | None]],
        case: CaseLike | None = None,
        values: Sequence[str] = (),
        backend: str = DEFAULT_BACKEND,
        defaults: Collection[str] = (),
        *,
        beside: Sequence[Plan] = (),
        cautions: bool = False,
    ) -> "Batch":
        """Many cases in NumPy alone: each column is its cells and their unit, or None.

        A blank is a missing value, unless its section gives one or its column is in `defaults`.
        `beside` are the plans that it is compared with, whose inputs may be given too. The rows'
        `cautions` take time to find, so they must be asked for.
        """
        from clausewise.run.arrays.batch import run_columns

        read = {key: (cells, read_unit(u) if u else None) for key, (cells, u) in columns.items()}
        plan, runner = self.plan(provision), self.registry.backend(backend)
        return run_columns(
            plan,
            read,
            make_case(case or {}),
            runner,
            self.sections,
            values,
            defaults,
            beside,
            cautions,
        )

    def check_many(
        self,
        provision: Provision,
        table: Any,
        case: CaseLike | None = None,
        values: Sequence[str] = (),
        backend: str = DEFAULT_BACKEND,
        members: Any = None,
        **reading: Any,
    ) -> "polars.DataFrame":
        from clausewise.host.tables import cases_of

        cases = cases_of(self, provision, table, case, members, backend, reading)
        return cases.frame([values] if isinstance(values, str) else values)


@cache
def installed_registry() -> Registry:
    return Registry(installed_plugins())


def open_engine(folders: Paths = (), catalogs: Paths = ()) -> Engine:
    """An engine with the installed plugins, these folders and catalogs, and CLAUSEWISE_PATH."""
    named = [*_as_texts(folders), *os.environ.get(PATH_VARIABLE, "").split(os.pathsep)]
    whole = tuple(os.path.abspath(os.path.expanduser(each)) for each in named if each)
    return _engine(whole, _as_texts(catalogs))


def _as_texts(paths: Paths) -> tuple[str, ...]:
    several = [paths] if isinstance(paths, str | os.PathLike) else paths
    return tuple(os.fspath(each) for each in several)


@lru_cache(maxsize=16)
def _engine(folders: tuple[str, ...], catalogs: tuple[str, ...]) -> Engine:
    return Engine(installed_registry(), map(Path, folders), map(Path, catalogs))
