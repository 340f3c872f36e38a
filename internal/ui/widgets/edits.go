package widgets

import "strconv"

// AppendEdits writes a patch as the parts that differ from the region's last HTML, which is cut at each < and >.
// For each part it writes "<", its number, "<" and its new text. It fails if the parts are not as many as they were.
func (p Patch) AppendEdits(to []byte) (edits []byte, ok bool) {
	was, now, edits := p.was, p.HTML, to
	for part := 0; was != "" && now != ""; part++ {
		old, fresh := partLength(was), partLength(now)
		if was[:old] != now[:fresh] {
			edits = strconv.AppendInt(append(edits, '<'), int64(part), 10)
			edits = append(append(edits, '<'), now[:fresh]...)
		}
		if old == len(was) || fresh == len(now) || was[old] != now[fresh] {
			return to, false
		}
		was, now = was[old+1:], now[fresh+1:]
	}
	if was != "" || now != "" {
		return to, false
	}
	return edits, true
}

func partLength(html string) (n int) {
	for n < len(html) && html[n] != '<' && html[n] != '>' {
		n++
	}
	return n
}
