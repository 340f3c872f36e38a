package stowage

import "testing"

func TestSizeTypeCodes(t *testing.T) {
	for _, c := range []struct {
		code           string
		length, height float64
		kind           Kind
		known          bool
	}{
		{"22G1", 6.058, 2.591, General, true}, {"45r1", 12.192, 2.896, Reefer, true},
		{"L5G0", 13.716, 2.896, General, true}, {"20G0", 6.058, 2.438, General, true},
		{"28U1", 6.058, 1.295, OpenTop, true}, {"4EG1", 12.192, 2.896, General, true},
		{"2200", 6.058, 2.591, General, true}, {"4532", 12.192, 2.896, Reefer, true},
		{"4351", 12.192, 2.591, OpenTop, true}, {"2370", 6.058, 2.591, Tank, true},
		{"9500", 13.716, 2.896, General, true}, {"4260", 12.192, 2.591, Platform, true},
		{"4099", 12.192, 2.438, General, true}, {"2299", 6.058, 2.591, General, true},
		{"2999", 6.058, 2.896, General, false}, {"9999", 0, 2.896, General, false},
		{"", 0, 2.896, General, false}, {"40HC", 12.192, 2.896, General, false},
		{"46G1", 12.192, 3.2, General, false},
	} {
		got := SizeOf(c.code)
		if got.Length != c.length || got.Height != c.height || got.Kind != c.kind || got.IsKnown() != c.known {
			t.Errorf("%q is %+v", c.code, got)
		}
	}
}

func TestCheckDigits(t *testing.T) {
	for id, want := range map[string]int{"CSQU305438": 3, "MSKU329030": 0, "csqu 3054383": 3} {
		if got, ok := CheckDigit(id); !ok || got != want {
			t.Errorf("%s: %d, %v", id, got, ok)
		}
	}
	for id, want := range map[string]bool{"CSQU3054383": false, "CSQU3054384": true, "TBN": false, "": false} {
		if HasWrongDigit(id) != want {
			t.Errorf("%q: wrong digit is not %v", id, want)
		}
	}
}
