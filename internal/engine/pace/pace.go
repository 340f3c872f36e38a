// Package pace lets long work share its thread with a page. Such work calls Yield every millisecond or two.
package pace

import "context"

type pauseKey struct{}

// WithPause gives a context in which Yield calls pause. That may block while the page handles events and is drawn.
func WithPause(ctx context.Context, pause func()) context.Context {
	return context.WithValue(ctx, pauseKey{}, pause)
}

// Yield gives the page its turn, if there is a page, and then returns the context's error.
// Work that is already cancelled does not wait.
func Yield(ctx context.Context) error {
	if pause, ok := ctx.Value(pauseKey{}).(func()); ok && ctx.Err() == nil {
		pause()
	}
	return ctx.Err()
}
