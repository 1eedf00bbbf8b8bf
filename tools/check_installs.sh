#!/usr/bin/env bash
# Install clausewise in each way that users do, and run it. Needs the extra `dev`.
# Usage: tools/check_installs.sh WHEEL
set -euo pipefail
wheel=$(realpath "${1:?Give the path of a built wheel.}")
root=$(realpath "$(dirname "$0")/..")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
unset PYTHONPATH CLAUSEWISE_PATH
export UV_PYTHON=${PYTHON:-$(command -v python3)}
export UV_TOOL_DIR=$scratch/uv UV_TOOL_BIN_DIR=$scratch/bin
export PIPX_HOME=$scratch/pipx PIPX_BIN_DIR=$scratch/bin PIPX_MAN_DIR=$scratch/man
export CLAUSEWISE_CACHE=$scratch/cache
export PATH="$scratch/bin:$PATH"
cd "$scratch"

echo "The lowest versions that pyproject.toml allows"
uv venv -q lowest
uv pip install -q -p lowest --resolution lowest-direct -r "$root/pyproject.toml" \
  --extra fast --extra web --extra cluster
uv pip install -q -p lowest --no-deps "$wheel"
PATH="$scratch/lowest/bin:$PATH" python "$root/tools/every_command.py"

for source in "$wheel" "git+file://$root"; do
  for installer in "uv tool" pipx; do
    echo "$installer install $source"
    $installer install -q "$source"
    bin/clausewise check aisc-1989/tube-worksheet --case "$root/examples/column.yaml" -o c.pdf >printed
    grep -q 0.866 printed
    $installer uninstall -q clausewise
  done
done

echo "The latest versions with no extra, and a third-party plugin"
# A copy, so that the build leaves nothing in the source tree.
cp -r "$root/examples/plugin" plugin
uv tool install -q "$wheel" --with ./plugin
rm -r plugin
bin/clausewise job "$root/examples/pipe-rack/job.yaml" -o job.xlsx -o job.docx >printed || [ $? = 1 ]
grep -q "FAIL at utilization 1.099" printed
bin/clausewise plugins | grep clausewise-example
bin/clausewise test example/tie-rod
bin/clausewise lint example/tie-rod
bin/clausewise check example/tie-rod d=20mm pitch=2.5mm Fy=300MPa T=50kN -o rod.memo >/dev/null
grep -x "PASS 0.681" rod.memo
