package main

import "errors"

type inclineCommand struct{}

func (inclineCommand) Run(*console) error { return errors.ErrUnsupported }
