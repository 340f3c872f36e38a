package model

// LoadLineMark is one of her marks. If it is left out, it is the summer mark.
type LoadLineMark string

// The marks.
const (
	Summer                    LoadLineMark = "summer"
	Winter                    LoadLineMark = "winter"
	WinterNorthAtlantic       LoadLineMark = "winter-north-atlantic"
	Tropical                  LoadLineMark = "tropical"
	TimberSummer              LoadLineMark = "timber-summer"
	TimberWinter              LoadLineMark = "timber-winter"
	TimberWinterNorthAtlantic LoadLineMark = "timber-winter-north-atlantic"
	TimberTropical            LoadLineMark = "timber-tropical"
)

// LoadLineMarks lists them all.
var LoadLineMarks = []LoadLineMark{
	Summer, Winter, WinterNorthAtlantic, Tropical, TimberSummer, TimberWinter, TimberWinterNorthAtlantic, TimberTropical,
}

// Choices lists the values that a file may give.
func (LoadLineMark) Choices() []string { return names(LoadLineMarks...) }
