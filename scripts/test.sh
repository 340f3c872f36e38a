#!/bin/sh
# Runs go test, and ends by naming the tests that were skipped for want of ../shared.
# With PLIMSOLL_NEEDS_SHARED set, any such skip is a failure.
set -eu

# The name is new each time, which keeps go test from answering for such a test from its cache.
skipped=$(mktemp)
trap 'rm -f "$skipped"' EXIT

status=0
PLIMSOLL_SKIPPED=$skipped go test "$@" || status=$?

if [ -s "$skipped" ]; then
	echo 'Skipped for want of the reference data in ../shared/data:'
	sort -u "$skipped" | sed 's/^/  /'
	if [ -n "${PLIMSOLL_NEEDS_SHARED:-}" ]; then
		echo 'Every test must run here, so this is a failure.'
		status=1
	fi
fi
exit $status
