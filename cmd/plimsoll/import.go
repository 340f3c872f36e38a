package main

import "errors"

type importCommand struct{}

func (importCommand) Run(*console) error { return errors.ErrUnsupported }
