package main

import "errors"

type exportCommand struct{}

func (exportCommand) Run(*console) error { return errors.ErrUnsupported }
