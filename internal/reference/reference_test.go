package reference

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

// The script runs this same test again, which then asks for data that is not there.
func TestMakeTestNamesASkipAndCIFailsOnIt(t *testing.T) {
	if os.Getenv("PLIMSOLL_ASK_FOR_NOTHING") != "" {
		Path(t, "no-such-ship")
	}
	for needs, fails := range map[string]bool{"": false, "1": true} {
		script := exec.Command("sh", "scripts/test.sh", "./internal/reference")
		script.Dir = Root()
		script.Env = append(os.Environ(), "PLIMSOLL_ASK_FOR_NOTHING=1", "PLIMSOLL_NEEDS_SHARED="+needs)
		output, err := script.CombinedOutput()
		named := strings.Contains(string(output), "internal/reference "+t.Name()+" needs no-such-ship")
		if !named || !strings.HasPrefix(string(output), "ok  \tplimsoll/internal/reference") || (err != nil) != fails {
			t.Errorf("with PLIMSOLL_NEEDS_SHARED=%s it ends with %v:\n%s", needs, err, output)
		}
	}
}
