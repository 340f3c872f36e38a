package main

import (
	"bytes"
	"os"
	"testing"
)

func TestThePublicTypesAreUpToDate(t *testing.T) {
	want, err := aliases("../..")
	if err != nil {
		t.Fatal(err)
	}
	if got, _ := os.ReadFile("../../engine/types.go"); !bytes.Equal(got, want) {
		t.Error("engine/types.go is out of date: run make schemas")
	}
}
