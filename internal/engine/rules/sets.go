// Package rules judges a floating ship. A rule set is one file, and one line in the list here.
package rules

// Sets lists every rule set, in the order that the page offers them. Each has
// the name "rules." + id in the catalogues.
var Sets = []Set{
	{ID: "imo-general", Judge: general},
	{ID: "imo-weather", Judge: weather},
}
