package saved

import "plimsoll/internal/engine/model"

// Embed puts a vessel into the app's HTML.
func Embed(page string, vessel *model.Vessel) ([]byte, error) { return []byte(page + vessel.ID), nil }
