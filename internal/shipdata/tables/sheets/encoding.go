package sheets

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/simplifiedchinese"
	utf "golang.org/x/text/encoding/unicode"

	"plimsoll/internal/shipdata/files"
	"plimsoll/internal/words"
)

type codePage struct {
	name     string
	encoding encoding.Encoding
	// oddness counts what text that is truly in this code page would seldom have.
	oddness func(raw []byte, text []rune) int
}

func codePages() []codePage {
	return []codePage{
		{"windows-1252", charmap.Windows1252, oddWestern},
		{"windows-1251", charmap.Windows1251, oddRussian},
		{"gbk", simplifiedchinese.GB18030, oddChinese},
	}
}

func askEncoding() files.Question {
	return files.Question{Flag: "encoding", Ask: words.M("Which code page is the text in?"), Choices: []files.Choice{
		{Value: "utf-8", Label: words.M("Unicode (UTF-8)")},
		{Value: "windows-1252", Label: words.M("Western (Windows-1252)")},
		{Value: "windows-1251", Label: words.M("Cyrillic (Windows-1251)")},
		{Value: "gbk", Label: words.M("Chinese (GBK)")},
	}}
}

// decode gives UTF-8, and the code page where one had to be chosen.
func decode(data []byte, answers files.Answers) (string, []files.Settled, error) {
	if order, ok := utf16Order(data); ok {
		text, err := utf.UTF16(order, utf.UseBOM).NewDecoder().Bytes(data)
		return string(text), nil, err
	}
	data, marked := bytes.CutPrefix(data, []byte("\uFEFF"))
	settled := files.Settled{Question: askEncoding(), Why: files.AsChosen()}
	var chosen bool
	if settled.Value, chosen = answers.To(settled.Question); !chosen {
		if marked || utf8.Valid(data) {
			return strings.ToValidUTF8(string(data), "\uFFFD"), nil, nil
		}
		if settled.Value = likeliestCodePage(data); settled.Value == "" {
			return "", nil, settled.Question
		}
		settled.Why = words.M("the text makes sense only in this one")
	}
	for _, page := range codePages() {
		if page.name == settled.Value {
			data, _ = page.encoding.NewDecoder().Bytes(data)
		}
	}
	return strings.ToValidUTF8(string(data), "\uFFFD"), []files.Settled{settled}, nil
}

// utf16Order knows UTF-16 by its mark, or by the zeros that fall on every other byte of its digits.
func utf16Order(data []byte) (utf.Endianness, bool) {
	start := data[:min(len(data), 4096)]
	var zeros [2]int
	for i, b := range start {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch many := len(start)/8 + 1; {
	case bytes.HasPrefix(data, []byte{0xFF, 0xFE}), zeros[1] > many && zeros[1] > 4*zeros[0]:
		return utf.LittleEndian, true
	case bytes.HasPrefix(data, []byte{0xFE, 0xFF}), zeros[0] > many && zeros[0] > 4*zeros[1]:
		return utf.BigEndian, true
	}
	return utf.LittleEndian, false
}

// likeliestCodePage gives "" where two read differently and equally well.
func likeliestCodePage(data []byte) string {
	var sample []byte
	for line := range bytes.Lines(data) {
		if !utf8.Valid(line) && len(sample) < 1<<14 {
			sample = append(sample, line[:min(len(line), 1<<14)]...)
		}
	}
	if mostlyUTF8(data[:min(len(data), 1<<20)]) {
		return "utf-8"
	}
	best, bestText, least := "", "", -1
	for _, page := range codePages() {
		text, _ := page.encoding.NewDecoder().String(string(sample))
		switch oddness := page.oddness(sample, []rune(" "+text+" ")); {
		case least < 0 || oddness < least:
			best, bestText, least = page.name, text, oddness
		case oddness == least && text != bestText:
			best = ""
		}
	}
	return best
}

// mostlyUTF8 tells UTF-8 with a stray byte from a code page, whose bytes seldom pair up validly.
func mostlyUTF8(data []byte) bool {
	good, bad := 0, 0
	for _, r := range string(data) {
		if r == utf8.RuneError {
			bad++
		} else if r >= utf8.RuneSelf {
			good++
		}
	}
	return good > 3*bad
}

const usualSigns = "°²³·±×«»–—‘’“”…№\u00A0"

func oddWestern(_ []byte, text []rune) (oddness int) {
	for i, r := range text {
		switch {
		case r < utf8.RuneSelf || strings.ContainsRune(usualSigns, r):
		case !unicode.IsLetter(r):
			oddness += 2
		case !isASCIILetter(text[i-1]) && !isASCIILetter(text[i+1]) && r != 'à':
			oddness++
		}
	}
	return oddness
}

func oddRussian(_ []byte, text []rune) (oddness int) {
	for i, r := range text {
		switch {
		case r < utf8.RuneSelf || strings.ContainsRune(usualSigns, r):
		case (r < 'А' || r > 'я') && r != 'ё' && r != 'Ё', isASCIILetter(text[i-1]), isASCIILetter(text[i+1]):
			oddness += 2
		case unicode.IsUpper(r) && unicode.IsLower(text[i-1]):
			oddness++
		}
	}
	return oddness
}

// oddChinese counts characters beyond the signs and the 3,755 common ones of GB 2312.
func oddChinese(raw []byte, text []rune) (oddness int) {
	for i := 0; i+1 < len(raw); i++ {
		if raw[i] >= utf8.RuneSelf {
			if raw[i] < 0xA1 || raw[i] > 0xD7 || raw[i+1] < 0xA1 {
				oddness++
			}
			i++
		}
	}
	return oddness + 3*strings.Count(string(text), "\uFFFD")
}

func isASCIILetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }
