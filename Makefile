VERSION ?= $(shell git log -1 --format=%cs-%h 2>/dev/null || echo development)
PREFIX  ?= $(if $(filter 0,$(shell id -u)),/usr/local,$(HOME)/.local)
PKGS    ?= ./...

LINT_VERSION := v2.15.0
LINT      := .tools/golangci-lint-$(LINT_VERSION)
NODE      := node_modules/.package-lock.json
GO_BUILD  := CGO_ENABLED=0 go build -trimpath -ldflags '-s -w -X plimsoll/internal/version.Version=$(VERSION)'
WASM      := GOOS=js GOARCH=wasm
PLATFORMS := linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64

.PHONY: run build page dist install test lint chromium browsers bench fuzz validation schemas pictures clean

# The page is packed loosely: size does not matter on the way to this machine's own browser.
run: page
	$(GO_BUILD) -o dist/plimsoll ./cmd/plimsoll
	dist/plimsoll serve

build: $(NODE)
	go run ./cmd/build -version '$(VERSION)'
	$(GO_BUILD) -o dist/plimsoll ./cmd/plimsoll

# The page alone and loosely packed, for trying a change.
page: $(NODE)
	go run ./cmd/build -version '$(VERSION)' -quick

dist: build
	@for platform in $(PLATFORMS); do \
		os=$${platform%/*}; arch=$${platform#*/}; out=dist/plimsoll-$$os-$$arch; \
		[ $$os != windows ] || out=$$out.exe; echo $$out; \
		GOOS=$$os GOARCH=$$arch $(GO_BUILD) -o $$out ./cmd/plimsoll || exit 1; \
	done

install: build
	mkdir -p '$(DESTDIR)$(PREFIX)/bin'
	install -m 755 dist/plimsoll '$(DESTDIR)$(PREFIX)/bin/plimsoll'

test: lint build browsers
	PLIMSOLL_NEEDS_BROWSER=1 sh scripts/test.sh -timeout 40m $(PKGS)

lint: $(LINT) $(NODE)
	@unformatted=$$(gofmt -l $$(find . -name '*.go' -not -path './node_modules/*')); \
		[ -z "$$unformatted" ] || { echo "gofmt would change: $$unformatted"; exit 1; }
	go vet $(PKGS)
	$(LINT) run $(PKGS)
ifeq ($(PKGS),./...)
	$(WASM) go vet ./...
	$(WASM) $(LINT) run ./...
	npx --no-install eslint .
	npx --no-install tsc
endif

chromium:
	@sh scripts/browsers.sh chromium

browsers:
	@sh scripts/browsers.sh chromium firefox webkit libreoffice

bench: build chromium
	@sh scripts/bench.sh

fuzz:
	@sh scripts/fuzz.sh

validation:
	go run ./cmd/validation > docs/validation.md.new && mv docs/validation.md.new docs/validation.md

schemas:
	go run ./cmd/schemas docs/schemas
	go run ./cmd/aliases

pictures: build chromium
	PLIMSOLL_PICTURES=1 go test -count=1 -run Picture ./e2e

clean:
	rm -rf dist cmd/plimsoll/internal/site/built

$(NODE): package-lock.json
	npm ci --no-audit --no-fund

$(LINT):
	GOBIN='$(CURDIR)/.tools' go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
	mv .tools/golangci-lint $@
