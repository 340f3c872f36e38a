#!/bin/sh
# Runs every fuzz target in turn, for FUZZTIME each.
set -eu
grep -rE --include='*_test.go' -o '^func Fuzz[A-Za-z0-9]*' internal | while IFS=: read -r file function; do
	go test -run '^$' -fuzz "^${function#func }\$" -fuzztime "${FUZZTIME:-20s}" "./$(dirname "$file")"
done
