#!/bin/sh
# Makes sure that the browser tests have Chromium: finds it, installs it where apt can, or says how.
set -eu

[ -z "${CHROMIUM:-}" ] || exit 0
for name in chromium chromium-browser google-chrome google-chrome-stable \
	'/Applications/Chromium.app/Contents/MacOS/Chromium' \
	'/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'; do
	if command -v "$name" >/dev/null 2>&1; then exit 0; fi
done

as_root=
[ "$(id -u)" = 0 ] || as_root='sudo -n'
if command -v apt-get >/dev/null 2>&1 && $as_root true 2>/dev/null; then
	echo 'Installing Chromium and fonts for the browser tests.'
	$as_root apt-get update -qq &&
		$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium fonts-inter fonts-noto-cjk poppler-utils >/dev/null &&
		exit 0
fi

cat >&2 <<'HELP'
The browser tests need Chromium or Chrome, and none was found. Install one:
  Debian, Ubuntu   sudo apt-get install chromium
  Fedora           sudo dnf install chromium
  macOS            brew install --cask google-chrome
or set CHROMIUM to the path of its program.
HELP
exit 1
