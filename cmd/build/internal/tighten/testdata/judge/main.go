// Command judge prints the whole result of every bundled sample. It does so under a busy collector, and after a
// panic in a goroutine, since those leave a function and come back into the middle of it.
package main

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"runtime/debug"

	"plimsoll/internal/engine/evaluate"
	"plimsoll/internal/shipdata/fleet"
)

func main() {
	debug.SetGCPercent(20)
	recovered := make(chan any)
	go func() {
		defer func() { recovered <- recover() }()
		fmt.Println(os.Args[len(os.Args)])
	}()
	fmt.Println(<-recovered)
	for _, entry := range fleet.List() {
		ship := must(fleet.Ship(entry.ID))
		for _, sample := range must(fleet.Samples(entry.ID)) {
			outcome := must(evaluate.Decide(context.Background(), must(ship.Calculate(sample))))
			fmt.Println(string(must(json.Marshal(outcome))))
		}
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
