#!/bin/sh
# Builds the release that speed is compared with, as dist/baseline.html.
set -eu
release=adf77c2
[ ! -f dist/baseline.html ] || exit 0
tree=$(mktemp -d)
trap 'rm -rf "$tree"' EXIT
git archive "$release" | tar -x -C "$tree"
(cd "$tree" && npm ci --no-audit --no-fund && go run ./cmd/build -version "$release")
cp "$tree/dist/plimsoll.html" dist/baseline.html
