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

// decode gives UTF-8, and a book that says how it was come by.
func decode(data []byte, answers files.Answers) (string, *Book, error) {
	book := &Book{}
	if order, ok := utf16Order(data); ok {
		text, err := utf.UTF16(order, utf.UseBOM).NewDecoder().Bytes(data)
		return string(text), book, err
	}
	data, marked := bytes.CutPrefix(data, []byte("\uFEFF"))
	settled := files.Settled{Question: askEncoding(), Why: files.AsChosen()}
	var chosen bool
	if settled.Value, chosen = answers.To(settled.Question); !chosen {
		if marked || utf8.Valid(data) || mostlyUTF8(data[:min(len(data), 1<<20)]) {
			return book.withStrayBytes(data), book, nil
		}
		if settled.Value = likeliestCodePage(data); settled.Value == "" {
			settled.Ask = words.M("Which code page is the text in? For any other, such as Japanese or Korean, save the file as CSV UTF-8 or .xlsx.")
			return "", nil, settled.Question
		}
		// Korean is well-formed Chinese, byte for byte, so no guess is a proof.
		settled.Assumed = true
		settled.Why = words.M("it is a guess from the letters; if names look wrong, as Japanese and Korean ones will, save the file as CSV UTF-8 or .xlsx")
	}
	for _, page := range codePages() {
		if page.name == settled.Value {
			data, _ = page.encoding.NewDecoder().Bytes(data)
		}
	}
	book.Settled = []files.Settled{settled}
	return book.withStrayBytes(data), book, nil
}

// withStrayBytes reads as Western each byte that is not UTF-8, as an older editor leaves them, and names the first.
func (b *Book) withStrayBytes(data []byte) string {
	if utf8.Valid(data) {
		return string(data)
	}
	text := make([]byte, 0, len(data))
	for at := 0; at < len(data); {
		letter, size := utf8.DecodeRune(data[at:])
		if letter == utf8.RuneError && size == 1 {
			if letter = charmap.Windows1252.DecodeByte(data[at]); len(b.Notes) == 0 {
				b.Notes = []words.Message{words.M(
					"Some bytes are not UTF-8. The first, on line %d, is read as “%s”. Check the names, or save the file as CSV UTF-8 or .xlsx.",
					1+max(bytes.Count(data[:at], []byte("\n")), bytes.Count(data[:at], []byte("\r"))), string(letter))}
			}
		}
		text, at = utf8.AppendRune(text, letter), at+size
	}
	return string(text)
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
