"""Run strict mypy on the source.

mypy cannot follow the mapping of three folders onto one package, so it runs on a staged copy, and
the paths in its output are mapped back.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = {"clausewise": "engine", "clausewise/plugins": "plugins"}


def main() -> int:
    with tempfile.TemporaryDirectory() as stage:
        for package, folder in FOLDERS.items():
            ignored = shutil.ignore_patterns("__pycache__")
            shutil.copytree(ROOT / folder, Path(stage, package), ignore=ignored)
        options = ["--config-file", ROOT / "pyproject.toml", "--cache-dir", ROOT / ".mypy_cache"]
        command = [sys.executable, "-m", "mypy", *map(str, options), "-p", "clausewise"]
        ran = subprocess.run(command, cwd=stage, capture_output=True, text=True)
    staged = re.compile(r"^clausewise(/plugins)?(?=/)", re.MULTILINE)
    print(staged.sub(lambda found: FOLDERS[found[0]], ran.stdout) + ran.stderr, end="")
    return ran.returncode


if __name__ == "__main__":
    sys.exit(main())
