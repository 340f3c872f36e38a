package pace

import (
	"context"
	"errors"
	"testing"
)

func TestOnlyYieldPausesAndItSeesACancellationDuringThePause(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	pauses := 0
	ctx = WithPause(ctx, func() {
		if pauses++; pauses == 2 {
			cancel()
		}
	})
	if ctx.Err() != nil || pauses != 0 {
		t.Fatalf("asking for the error paused %d times", pauses)
	}
	for i, want := range []error{nil, context.Canceled, context.Canceled} {
		if err := Yield(ctx); !errors.Is(err, want) {
			t.Errorf("call %d: %v, want %v", i+1, err, want)
		}
	}
	if pauses != 2 {
		t.Errorf("%d pauses, want none after the cancellation", pauses)
	}
}
