//go:build !js

package browser

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"net"
	"net/http"
	"os/exec"
	"strings"
	"testing"
)

// WebKit starts Safari's engine, in its GTK form, on a screen that nobody sees.
func WebKit(t testing.TB) *Other {
	t.Helper()
	driver, port := find(t, "WebKitWebDriver"), freePort(t)
	start(t, exec.Command(driver, fmt.Sprint("--port=", port)), "DISPLAY=:"+hiddenScreen(t), "GDK_BACKEND=x11",
		// There is no graphics card, session bus or screen reader to wait for.
		"WEBKIT_DISABLE_COMPOSITING_MODE=1", "DBUS_SESSION_BUS_ADDRESS=disabled:", "NO_AT_BRIDGE=1")

	address := fmt.Sprint("http://127.0.0.1:", port)
	client := &http.Client{Timeout: 2 * patience, Transport: &http.Transport{DisableKeepAlives: true}}
	send := func(c command, params map[string]any) (json.RawMessage, error) {
		method, path, _ := strings.Cut(c.request, " ")
		var body []byte
		if method == http.MethodPost {
			body, _ = json.Marshal(params)
		}
		request, err := http.NewRequest(method, address+path, bytes.NewReader(body))
		if err != nil {
			return nil, err
		}
		response, err := client.Do(request)
		if err != nil {
			return nil, err
		}
		defer func() { _ = response.Body.Close() }()
		var answer struct{ Value json.RawMessage }
		if err = json.NewDecoder(response.Body).Decode(&answer); err == nil && response.StatusCode != http.StatusOK {
			err = fmt.Errorf("%s", answer.Value)
		}
		return answer.Value, err
	}

	var session struct{ SessionID string }
	if err := eventually(func() error {
		value, err := send(command{request: "POST /session"}, map[string]any{"capabilities": map[string]any{}})
		if err != nil {
			return err
		}
		return json.Unmarshal(value, &session)
	}); err != nil {
		t.Fatalf("WebKit did not start: %v", err)
	}
	address += "/session/" + session.SessionID
	t.Cleanup(func() { _, _ = send(command{request: "DELETE "}, nil) })
	return &Other{t, send}
}

// hiddenScreen starts an X server, and gives the number that it has found free.
func hiddenScreen(t testing.TB) string {
	t.Helper()
	server := exec.Command(find(t, "Xvfb"), "-displayfd", "1", "-screen", "0", "1280x900x24", "-nolisten", "tcp")
	output, err := server.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	start(t, server)
	number, err := bufio.NewReader(output).ReadString('\n')
	if err != nil {
		t.Fatalf("Xvfb did not start: %v", err)
	}
	return strings.TrimSpace(number)
}

func freePort(t testing.TB) int {
	t.Helper()
	listener, err := net.ListenTCP("tcp", &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1)})
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = listener.Close() }()
	return int(listener.Addr().(*net.TCPAddr).AddrPort().Port())
}
