package saved

import (
	"encoding/json"
	"strings"

	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

const carrierStart, carrierEnd = `<script id="carried-vessel" type="application/json">`, "</script>"

// Embed puts a vessel file into the head of the app's HTML, in place of any that is there.
func Embed(page string, vessel *model.Vessel) ([]byte, error) {
	// Marshal escapes every "<", so no name can end the element.
	text, err := compact(vessel)
	if err != nil {
		return nil, err
	}
	head, body, found := strings.Cut(page, "</head>")
	if !found {
		return nil, words.M("This page cannot make a copy of itself.")
	}
	if before, carried, carries := strings.Cut(head, carrierStart); carries {
		_, after, _ := strings.Cut(carried, carrierEnd)
		head = before + after
	}
	return []byte(head + carrierStart + string(text) + carrierEnd + "</head>" + body), nil
}

func compact(vessel *model.Vessel) ([]byte, error) {
	file := *vessel
	file.Format = model.VesselFormat
	return json.Marshal(file)
}
