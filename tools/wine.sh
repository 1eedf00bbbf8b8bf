#!/usr/bin/env bash
# Run this checkout on Windows Python under Wine. It is not real Windows, and CI does not run it.
#
#   tools/wine.sh FOLDER python tools/every_command.py
#   tools/wine.sh FOLDER python -m pytest tests/engine
#   tools/wine.sh FOLDER cmd /c "clausewise list"
#
# The first run fills FOLDER with about 2 GB. Needs wine, binutils, micromamba and uv, on x86-64.
set -euo pipefail
[ $# -ge 2 ] || { sed -n '2,8s/^# \?//p' "$0"; exit 2; }
root=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "$1"
folder=$(realpath "$1")
python=$folder/python
packages=$python/Lib/site-packages
shift

export WINEPREFIX=$folder/wine WINEDEBUG=-all LANG=C.UTF-8
export WINEPATH="Z:$python;Z:$python/Library/bin;Z:$python/Scripts"
WINEPATH=${WINEPATH//\//\\}
# No offer to download .NET or a browser, and no debugger to wait for after a crash.
export WINEDLLOVERRIDES='mscoree,mshtml=;winedbg.exe='

# A run may fail at its start with WinError 6 unless its streams are pipes.
windows() {
  # NumPy needs crealf, which Wine's own C library lacks.
  WINEDLLOVERRIDES="$WINEDLLOVERRIDES;ucrtbase=n,b" wine "$@" </dev/null 2>&1 | cat
}

install_python() {
  CONDA_SUBDIR=win-64 micromamba create -qy -r "$folder/downloads" -p "$python" \
    --platform win-64 --override-channels -c conda-forge python=3.12
  rm "$python/DLLs/_wmi.pyd" # It needs VariantToString, which Wine 8 lacks.
  uv pip install -q --cache-dir "$folder/downloads/uv" --target "$packages" --only-binary :all: \
    --python-platform x86_64-pc-windows-msvc --python-version 3.12 \
    -r "$root/pyproject.toml" --extra fast --extra web --extra cluster \
    hypothesis markdown-it-py openpyxl pandas pint pip pypdfium2 pytest pytest-xdist setuptools
  # Wine 8 lacks CopyFile2, and shutil does without it. Dask waits for the clock to stand still
  # between two ticks, as it does on Windows.
  printf '%s\n' 'import _winapi; vars(_winapi).pop("CopyFile2", None)' \
    'import time; time.time = type("Clock", (), {"__call__": lambda _, now=time.time: now() * 64 // 1 / 64})()' \
    >"$packages/wine.pth"
}

install_wine() {
  wineboot -i >/dev/null 2>&1
  wine winecfg -v win10 >/dev/null 2>&1
  # Wheels built with Rust need ProcessPrng, which Wine 8 lacks.
  local library=$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll
  [ -e "$library" ] || (
    cd "$folder/downloads"
    printf 'LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n' >b.def
    echo nop | as -o empty.o
    objcopy -O pe-x86-64 empty.o empty.obj
    ld -m i386pep --shared -e 0 -o "$library" b.def empty.obj
  )
}

if [ ! -e "$folder/prepared" ]; then
  [ -d "$packages/pytest" ] || install_python
  install_wine
  touch "$folder/prepared"
fi
# Wine's own processes would hold the first run's pipe open, so they start here and stay a minute.
wineserver -p60 >/dev/null 2>&1 && wineboot >/dev/null 2>&1 || true
if ! cmp -s "$root/pyproject.toml" "$folder/installed.toml"; then
  windows python -m pip install --no-index --no-deps --no-build-isolation -e "Z:$root" \
    >"$folder/pip.log" || { cat "$folder/pip.log"; exit 2; }
  cp "$root/pyproject.toml" "$folder/installed.toml"
fi
windows "$@"
