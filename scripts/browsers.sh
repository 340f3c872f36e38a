#!/bin/sh
# Makes sure that the tests have the browsers that are named: finds each, installs it where apt can, or says how.
set -eu

found() {
	for name in "$@"; do
		if command -v "$name" >/dev/null 2>&1; then return 0; fi
	done
	return 1
}

chromium= others=
for browser in "$@"; do
	case $browser in
	chromium)
		[ -n "${CHROMIUM:-}" ] || found chromium chromium-browser google-chrome google-chrome-stable \
			'/Applications/Chromium.app/Contents/MacOS/Chromium' \
			'/Applications/Google Chrome.app/Contents/MacOS/Google Chrome' ||
			chromium=" chromium fonts-inter fonts-noto-cjk poppler-utils"
		;;
	# Away from Linux, the tests of these two are skipped where the browser is absent.
	firefox)
		[ "$(uname)" != Linux ] || found firefox-esr firefox || others="$others firefox-esr"
		;;
	webkit)
		[ "$(uname)" != Linux ] || { found WebKitWebDriver && found Xvfb; } || others="$others webkit2gtk-driver xvfb"
		;;
	# Calc prints the workbooks that the tests of PDF read.
	libreoffice)
		{ found soffice && { ! found dpkg || dpkg -s libreoffice-calc >/dev/null 2>&1; }; } ||
			found /Applications/LibreOffice.app/Contents/MacOS/soffice || others="$others libreoffice-calc"
		for font in fonts-liberation fonts-inter fonts-noto-cjk; do
			! found dpkg || dpkg -s $font >/dev/null 2>&1 || others="$others $font"
		done
		;;
	esac
done
packages=$chromium$others
[ -n "$packages" ] || exit 0

as_root=
[ "$(id -u)" = 0 ] || as_root='sudo -n'
if found apt-get && $as_root true 2>/dev/null; then
	echo "Installing for the browser tests:$packages"
	install="$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq"
	# Chromium only recommends its sandbox. The others recommend media players that no test needs.
	$as_root apt-get update -qq && $install $chromium >/dev/null &&
		$install --no-install-recommends $others >/dev/null && exit 0
fi

cat >&2 <<HELP
The browser tests need more than was found. Install it:
  Debian   sudo apt-get install$packages
  macOS    brew install --cask google-chrome libreoffice
Elsewhere, put Chromium, Firefox, WebKitWebDriver, Xvfb and soffice on the PATH. CHROMIUM may give the path of Chromium or Chrome.
HELP
exit 1
