package main

import (
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"html"
	"os"
	"strings"
	"unicode/utf8"
)

// page is the parts of the one HTML file. The site's page is the same file
// with a manifest, so an update can never leave it half old and half new.
type page struct {
	html, styles, narrow, check, loader, script, frozen, program string
}

const headMarker, programMarker = "<!-- head -->", "<!-- program -->"

func assemble(version string, quick bool) (*page, error) {
	source, err := os.ReadFile("public/index.html")
	if err != nil {
		return nil, err
	}
	p := &page{html: inASCII(string(source))}
	if !strings.Contains(p.html, headMarker) || !strings.Contains(p.html, programMarker) {
		return nil, fmt.Errorf("public/index.html needs both %s and %s", headMarker, programMarker)
	}
	if p.styles, err = styles(); err != nil {
		return nil, err
	}
	if p.narrow, err = bundle("public/js/policy.js"); err != nil {
		return nil, err
	}
	if p.check, err = browserCheck(); err != nil {
		return nil, err
	}
	if p.loader, err = bundle("public/js/loader.js"); err != nil {
		return nil, err
	}
	if p.script, err = script(); err != nil {
		return nil, err
	}
	compiled, err := compileEngine(version)
	if err != nil {
		return nil, err
	}
	state, err := json.Marshal(compiled.frozen)
	if err != nil {
		return nil, err
	}
	p.frozen = string(state)
	p.program, err = packProgram(compiled, quick)
	return p, err
}

// inASCII writes other letters as references. A single one would make the browser read all the megabytes as wide text.
func inASCII(text string) string {
	var plain strings.Builder
	for _, letter := range text {
		if letter < utf8.RuneSelf {
			plain.WriteRune(letter)
		} else {
			fmt.Fprintf(&plain, "&#%d;", letter)
		}
	}
	return plain.String()
}

func (p *page) singleFile() []byte { return p.render("") }

func (p *page) siteIndex() []byte { return p.render(`<link rel="manifest" href="manifest.json">`) }

func (p *page) render(links string) []byte {
	icon := base64.StdEncoding.EncodeToString(icon(180))
	head := `<meta http-equiv="Content-Security-Policy" content="` + p.policy() + `">` +
		`<script>` + p.narrow + `</script>` + links +
		`<link rel="icon apple-touch-icon" href="data:image/png;base64,` + icon + `"><style>` + p.styles + `</style>`
	program := `<script>` + p.check + `</script><div id="engine" hidden data-frozen="` + html.EscapeString(p.frozen) +
		`"><script>` + p.loader + `</script>` + p.program + `</div><script>` + p.script + `</script>`
	return []byte(strings.NewReplacer(headMarker, head, programMarker, program).Replace(p.html))
}

// policy lets only the page's own scripts run, and lets nothing reach another host but a WebSocket.
// A policy can only be narrowed, so the first script then forbids any that the user has not asked for.
func (p *page) policy() string {
	hash := func(script string) string {
		sum := sha256.Sum256([]byte(script))
		return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
	}
	return strings.Join([]string{
		"default-src 'none'",
		"script-src " + hash(p.narrow) + " " + hash(p.check) + " " + hash(p.loader) + " " + hash(p.script) +
			" 'wasm-unsafe-eval'",
		"connect-src ws: wss:",
		"style-src 'unsafe-inline'",
		"img-src 'self' data:",
		"manifest-src 'self'",
		"worker-src 'self' blob:",
		"base-uri 'none'",
		"form-action 'none'",
	}, "; ")
}
