package model

// Sequence is a voyage or a ballast exchange that starts from the condition's own loading.
type Sequence struct {
	Steps []Step `json:"steps"`
}

// Step is a state of a sequence, given by the loads that differ from the state before.
type Step struct {
	Name  string `json:"name"`
	Loads []Load `json:"loads,omitempty"`
}
