#!/usr/bin/env bash
# Run the main commands of an installed clausewise, outside the checkout.
# Usage: tools/check_commands.sh PROGRAM [extras]
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
program=$(realpath -s "${1:?Give the path of the clausewise program.}")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
unset PYTHONPATH CLAUSEWISE_PATH
export CLAUSEWISE_CACHE=$scratch/cache
cd "$scratch"
cp -r "$root/examples" .

# expect STATUS TEXT ARGUMENT...
expect() {
  local status=0
  "$program" "${@:3}" >printed 2>&1 || status=$?
  if [ "$status" != "$1" ] || ! grep -qF -- "$2" printed; then
    cat printed
    echo "Expected status $1 and '$2' from: clausewise ${*:3}"
    exit 1
  fi
}

column=(--case examples/column.yaml)
angle=(jec-127/angle jec-127-proposed/angle --case examples/web-angle.yaml)
tubes=(batch aisc-360-22/rect-tube loads=service Fy=46ksi L=11.5ft P=200kip Mx=120kip-ft My=40kip-ft)
mkdir tubes
printf 'member,section\nC1,HSS16x12x1/2\n' >tubes/1.csv

expect 0 0.866 check aisc-1989/tube-worksheet "${column[@]}" -o c.pdf -o c.html -o c.xlsx -o c.docx
expect 0 MATCHES verify c.pdf
expect 0 0.882 compare aisc-1989/tube-worksheet aisc-1989/rect-tube "${column[@]}"
expect 1 1.523 compare aasho-1968/sign-post gunderson-1971/eq-18 --case examples/sign-post.yaml
expect 1 1.079 compare "${angle[@]}"
expect 0 slenderness sweep "${angle[@]}" --vary L=20cm:420cm:20 --x slenderness -o curves.png
expect 0 PASS pole examples/transmission-pole.yaml asce-48-19/pole-section
expect 0 0.818 "${tubes[@]}" --table tubes/1.csv -o b.csv -o b.parquet -o b.xlsx
expect 0 0.608 batch aisc-360-22/rect-tube loads=service Fy=46ksi --table examples/tables/etabs-columns.xlsx
expect 1 FAIL job examples/pipe-rack/job.yaml -o job.csv
expect 0 2.67 reliability aisc-360-22/rect-tube --model examples/tube-model.yaml \
  d=8in b=8in t=0.5in wall=actual Fy=46ksi L=180in
expect 0 1.0 impact "${angle[@]}" --vary L=20cm:380cm:50
if [ "${2:-}" = extras ]; then
  expect 0 0.818 "${tubes[@]}" --table tubes/1.csv --backend numba
  expect 0 0.818 "${tubes[@]}" --table tubes --cluster local
fi
echo "The main commands work."
