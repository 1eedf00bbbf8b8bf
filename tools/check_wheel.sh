#!/usr/bin/env bash
# Install a wheel in a clean environment, and run the main job outside the checkout.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
wheel=$(realpath "$1")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
python3 -m venv env
env/bin/pip install -q --no-compile "$wheel"
cp -r "$root/examples" .

# expect STATUS TEXT ARGUMENT...
expect() {
  local status=0
  env/bin/clausewise "${@:3}" >printed 2>&1 || status=$?
  if [ "$status" != "$1" ] || ! grep -qF -- "$2" printed; then
    cat printed
    echo "Expected status $1 and '$2' from: clausewise ${*:3}"
    exit 1
  fi
}

expect 0 0.866 check aisc-1989/tube-worksheet --case examples/column.yaml -o c.pdf -o c.html -o c.xlsx
expect 0 0.882 compare aisc-1989/tube-worksheet aisc-1989/rect-tube --case examples/column.yaml
expect 1 1.523 compare aasho-1968/sign-post gunderson-1971/eq-18 --case examples/sign-post.yaml
expect 1 1.079 compare jec-127/angle jec-127-proposed/angle --case examples/web-angle.yaml
expect 0 PASS check asce-1973/pole-section --case examples/pole-section.yaml
expect 0 0.818 check aisc-360-22/rect-tube --case examples/column.yaml section=HSS16x12x1/2
expect 0 PASS pole examples/pole.yaml asce-48-19/pole-section
echo "The wheel does the main job."
