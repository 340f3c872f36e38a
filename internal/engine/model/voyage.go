package model

// Voyage names a passage for the papers. Only a cargo that is named as grain can bear on the verdict.
type Voyage struct {
	Number string `json:"number,omitempty"`
	From   string `json:"from,omitempty"`
	To     string `json:"to,omitempty"`
	Cargo  string `json:"cargo,omitempty"`
}

// VoyageOrBlank is the condition's voyage, with nothing in it if there is none.
func (c Condition) VoyageOrBlank() Voyage {
	if c.Voyage == nil {
		return Voyage{}
	}
	return *c.Voyage
}
