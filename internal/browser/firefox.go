//go:build !js

package browser

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// Firefox chooses its own port, and looks up no host.
const firefoxSettings = `user_pref("marionette.port", 0);
user_pref("network.dns.disabled", true);
user_pref("network.proxy.type", 0);
user_pref("network.captive-portal-service.enabled", false);
user_pref("network.connectivity-service.enabled", false);
user_pref("intl.accept_languages", "en-GB");
`

// Firefox starts Firefox without a window. It is driven by Marionette, which is built in and needs no other program.
func Firefox(t testing.TB) *Other {
	t.Helper()
	program := find(t, "firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox")
	profile := scratch(t)
	if err := os.WriteFile(filepath.Join(profile, "user.js"), []byte(firefoxSettings), 0o600); err != nil {
		t.Fatal(err)
	}
	start(t, exec.Command(program, "--headless", "--marionette", "--no-remote", "--profile", profile))

	m := &marionette{}
	err := eventually(func() error {
		port, err := os.ReadFile(filepath.Join(profile, "MarionetteActivePort"))
		if err == nil {
			m.link, err = net.Dial("tcp", "127.0.0.1:"+strings.TrimSpace(string(port)))
		}
		return err
	})
	if err == nil {
		t.Cleanup(func() {
			_, _ = m.call("Marionette:Quit", map[string]any{})
			_ = m.link.Close()
		})
		m.answers = bufio.NewReader(m.link)
		err = m.read(new(any)) // its greeting
	}
	if err == nil {
		_, err = m.call("WebDriver:NewSession", map[string]any{})
	}
	if err != nil {
		t.Fatalf("Firefox did not start: %v", err)
	}
	return &Other{t, func(c command, params map[string]any) (json.RawMessage, error) {
		return m.call("WebDriver:"+c.name, params)
	}}
}

// marionette speaks JSON, with the length of each message and a colon before it.
type marionette struct {
	link    net.Conn
	answers *bufio.Reader
	sent    int
}

func (m *marionette) call(name string, params map[string]any) (json.RawMessage, error) {
	m.sent++
	message, _ := json.Marshal([]any{0, m.sent, name, params})
	if _, err := fmt.Fprintf(m.link, "%d:%s", len(message), message); err != nil {
		return nil, err
	}
	var fault *struct{ Error, Message string }
	var result struct{ Value json.RawMessage }
	if err := m.read(&[]any{nil, nil, &fault, &result}); err != nil {
		return nil, err
	}
	if fault != nil {
		return nil, fmt.Errorf("%s: %s", fault.Error, fault.Message)
	}
	return result.Value, nil
}

func (m *marionette) read(into any) error {
	if err := m.link.SetReadDeadline(time.Now().Add(2 * patience)); err != nil {
		return err
	}
	var length int
	if _, err := fmt.Fscanf(m.answers, "%d:", &length); err != nil {
		return err
	}
	message := make([]byte, length)
	if _, err := io.ReadFull(m.answers, message); err != nil {
		return err
	}
	return json.Unmarshal(message, into)
}
