package main

import "errors"

type checkCommand struct{}

func (checkCommand) Run(*console) error { return errors.ErrUnsupported }
