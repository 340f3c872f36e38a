//go:build !js

// Package e2e tests the built page in Chromium, as its users meet it.
package e2e

import (
	"testing"

	"plimsoll/internal/browser"
)

func TestMain(m *testing.M) { browser.Main(m) }
