package stowage

import "strings"

// The sizes of ISO 668, in metres.
const (
	Width     = 2.438
	LowHeight = 2.438
	Standard  = 2.591
	HighCube  = 2.896
)

// Kind is what a box is built for.
type Kind uint8

// The kinds. General covers every closed box, and any code that does not say.
const (
	General Kind = iota
	Reefer
	OpenTop
	Platform
	Tank
)

// Size is what a size-type code says of a box.
type Size struct {
	// Feet and Length are 0 where the code does not give the length.
	Feet                  int
	Length, Width, Height float64
	// Spare is how much lower than Height the box may be. It is 0 where the code gives the height.
	Spare float64
	Kind  Kind
}

// IsKnown reports a code that gives both length and height.
func (s Size) IsKnown() bool { return s.Feet > 0 && s.Spare == 0 }

// SizeOf reads an ISO 6346 code, of today (22G1) or of 1984 (2200). An unknown height is that of a high cube.
func SizeOf(code string) Size {
	code = strings.ToUpper(strings.TrimSpace(code))
	size := Size{Width: Width, Height: HighCube, Spare: HighCube - LowHeight}
	if len(code) != 4 || code == "9999" {
		return size
	}
	old := isDigit(code[2])
	size.Feet = feetOf(code[0], old)
	size.Length, size.Kind = LengthOf(size.Feet), kindOf(code[2])
	// Such as 20GP and 40HC are a trade's shorthand, whose second figure is no height.
	shorthand := (code[:2] == "20" || code[:2] == "40") && !old && !isDigit(code[3])
	if size.Feet == 0 || code[1:] == "999" || shorthand {
		return size
	}
	height := code[1]
	if i := strings.IndexByte("CDEFLMNP", height); i >= 0 {
		height, size.Width = "2456"[i%4], [...]float64{2.5, 2.6}[i/4]
	} else if old && '0' <= height && height <= '5' {
		height = "002255"[height-'0']
	} else if old && height != '8' && height != '9' {
		return size
	}
	if i := strings.IndexByte("024589", height); i >= 0 {
		size.Height, size.Spare = [...]float64{LowHeight, Standard, 2.743, HighCube, 1.295, 1.219}[i], 0
	} else if height == '6' {
		const tallest = 3.2 // the code says only that it is over a high cube
		size.Height, size.Spare = tallest, tallest-HighCube
	}
	return size
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func feetOf(c byte, old bool) int {
	if old && c == '9' {
		return 45
	}
	if i := strings.IndexByte("12345BGHLMNP", c); i >= 0 {
		return [...]int{10, 20, 30, 40, 45, 24, 41, 43, 45, 48, 49, 53}[i]
	}
	return 0
}

func kindOf(c byte) Kind {
	switch c {
	case 'R', '3':
		return Reefer
	case 'U', '5':
		return OpenTop
	case 'P', '6':
		return Platform
	case 'T', '7':
		return Tank
	}
	return General
}

// LengthOf is the true length of a box of so many feet. Those under 40 are short, so that they fit a 40's place.
func LengthOf(feet int) float64 {
	switch feet {
	case 10:
		return 2.991
	case 20:
		return 6.058
	case 30:
		return 9.125
	}
	return float64(feet*3048) / 10000
}

// CheckDigit is the last digit of a box number, from its four letters and first six digits. Spaces are ignored.
// It is not ok where the number has another shape.
func CheckDigit(id string) (digit int, ok bool) {
	id = plainID(id)
	if len(id) != 10 && len(id) != 11 {
		return 0, false
	}
	sum := 0
	for i := range 10 {
		switch c := id[i]; {
		case i < 4 && 'A' <= c && c <= 'Z':
			value := int(c-'A') + 10
			sum += (value + (value-1)/10) << i // the letters skip 11, 22 and 33
		case i >= 4 && isDigit(c):
			sum += int(c-'0') << i
		default:
			return 0, false
		}
	}
	return sum % 11 % 10, true
}

// HasWrongDigit reports a whole ISO number whose check digit does not fit it.
func HasWrongDigit(id string) bool {
	id = plainID(id)
	digit, ok := CheckDigit(id)
	return ok && len(id) == 11 && int(id[10]) != '0'+digit
}

func plainID(id string) string { return strings.ToUpper(strings.ReplaceAll(id, " ", "")) }
