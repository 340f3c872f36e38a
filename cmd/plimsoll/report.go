package main

import "errors"

type reportCommand struct{}

func (reportCommand) Run(*console) error { return errors.ErrUnsupported }
