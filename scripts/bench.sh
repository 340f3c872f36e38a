#!/bin/sh
# The engine natively and in WebAssembly, and then the built page in Chromium.
set -eu
engine='./internal/engine/buoyancy/direct ./engine'

echo '== Engine, native'
go test -run '^$' -bench . -benchtime 2s $engine

echo '== Engine, WebAssembly in Node'
# Go passes the environment to WebAssembly in a small fixed space, so most of it is left behind.
GOOS=js GOARCH=wasm go test -run '^$' -bench . -benchtime 2s \
	-exec "env -i 'PATH=$(dirname "$(command -v node)"):/usr/bin:/bin' '$(go env GOROOT)/lib/wasm/go_js_wasm_exec'" $engine

echo '== Page, in Chromium'
sh scripts/baseline.sh
PLIMSOLL_NEEDS_BROWSER=1 go test -run '^$' -bench . -benchtime 1x -timeout 30m ./e2e
