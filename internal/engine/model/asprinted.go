package model

// AsPrinted says that figures which the checks doubt were compared with the booklet, and are right.
type AsPrinted struct {
	// Field is the place in the vessel, such as "booklet.hydrostatics[12]".
	Field string `json:"field"`
	// Figures is a checksum of the finding and of the figures there, so that the mark lapses when they change.
	Figures string `json:"figures"`
}
