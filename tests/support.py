"""What the tests share."""

from pathlib import Path

from clausewise.host.engine import Engine, installed_registry

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
ENGINE = Engine(installed_registry())


def _runnable(path):
    return path.parent.name != "members" and "\nabstract: yes" not in path.read_text("utf-8")


SHIPPED = sorted(
    path.relative_to(ROOT / "provisions").with_suffix("").as_posix()
    for path in (ROOT / "provisions").rglob("*.yaml")
    if _runnable(path)
)
