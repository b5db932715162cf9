#!/usr/bin/env bash
# Draws the pictures that the README shows. Needs a build.
set -euo pipefail
cd "$(dirname "$0")/.."

node dist/bin/runebox.js dump examples/primes.runes --input 50 --at 700 --out docs/images/dump.png
node dist/bin/runebox.js animate examples/sort.kreslo --input '7 3' --out docs/images/animation.gif

npx tsx scripts/workbench-picture.ts
