package files

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"

	"plimsoll/internal/engine/model"
)

// Checksum names a vessel's data, whatever the layout of her file: the start of the SHA-256 of her compact JSON.
func Checksum(vessel *model.Vessel) string {
	if vessel.Untranslated != nil {
		vessel = vessel.Untranslated
	}
	data := *vessel
	data.Datum = "" // it changes no figure
	hash := sha256.New()
	if json.NewEncoder(hash).Encode(&data) != nil {
		return ""
	}
	sum := hash.Sum(nil)
	return fmt.Sprintf("%X-%X-%X", sum[:2], sum[2:4], sum[4:6])
}
