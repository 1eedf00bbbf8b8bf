#!/usr/bin/env bash
# Install a built wheel and the example plugin into a clean environment, and run the plugin.
# Usage: tools/check_plugin_example.sh WHEEL
set -euo pipefail

wheel=$(realpath "${1:?Give the path of a built wheel.}")
root=$(realpath "$(dirname "$0")/..")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
unset PYTHONPATH CLAUSEWISE_PATH
cd "$scratch"

# A copy, so that the build leaves nothing in the source tree.
cp -r "$root/examples/plugin" plugin
"${PYTHON:-python3}" -m venv environment
environment/bin/pip install --quiet --no-compile "$wheel" ./plugin
rm -r plugin
PATH="$scratch/environment/bin:$PATH"

clausewise plugins | grep clausewise-example
clausewise test example/tie-rod
clausewise lint example/tie-rod
clausewise check example/tie-rod d=20mm pitch=2.5mm Fy=300MPa T=50kN -o rod.memo >/dev/null
grep -x "PASS 0.681" rod.memo
