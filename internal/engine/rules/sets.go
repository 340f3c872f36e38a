// Package rules judges a floating ship. A rule set is one file, and one line in the list here.
package rules

import (
	"plimsoll/internal/engine/model"
	"plimsoll/internal/words"
)

// Sets lists every rule set, in the order that the page offers them. Each has
// the name "rules." + id in the catalogues.
var Sets = []Set{
	{ID: "imo-general", Judge: general},
	{ID: "imo-weather", Judge: weather},
	unjudged("imo-passenger"), unjudged("imo-grain"), unjudged("imo-timber"), unjudged("imo-fishing"),
	unjudged("imo-supply"), unjudged("imo-towing"), unjudged("cn-1960"), unjudged("cn-2020"), unjudged("naval-wind"),
}

func unjudged(id string) Set {
	return Set{ID: id, Judge: func(Stability) Judgement {
		return Judgement{Criteria: []model.Criterion{Set{ID: id}.Unjudged(words.M("status.unknown"))}}
	}}
}
