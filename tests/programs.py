"""The programs and fonts that some tests need, and that pip cannot install."""

import os
import shutil

import pytest

# Each Debian package, and the names that its program goes by.
PROGRAMS = {
    # The headless shell, where it is installed, takes half the time.
    "chromium": ("chromium-headless-shell", "chromium", "chromium-browser"),
    "firefox-esr": ("firefox-esr", "firefox"),
    "libreoffice": ("soffice",),
}
NEEDS = "needs the package "


def lacking(package):
    """Skip the test. Under CI, where a skip would hide it for good, fail it."""
    give_up = pytest.fail if os.environ.get("CI") else pytest.skip
    give_up(NEEDS + package)


def program(package):
    """The path of this package's program."""
    for name in PROGRAMS[package]:
        if path := shutil.which(name):
            return path
    return lacking(package)


def need_cjk_font():
    import typst

    if "Noto Serif CJK JP" not in typst.Fonts().families():
        lacking("fonts-noto-cjk")


def advice(reasons):
    """What to install, given why each skipped test was skipped."""
    packages = [reason.partition(NEEDS)[2] for reason in reasons if NEEDS in reason]
    if not packages:
        return None
    return (
        f"{len(packages)} skipped for want of a program or font. On Debian or Ubuntu: "
        f"sudo apt-get install {' '.join(sorted(set(packages)))}"
    )
