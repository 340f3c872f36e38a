// Package public holds the page's own files. Reports borrow some of its style sheets.
package public

import "embed"

// PaperStyles are those that a report needs when it stands alone, under css/.
//
//go:embed css/00-tokens.css css/00-layout.css css/bayview.css css/chart.css css/drawing.css css/paper.css
var PaperStyles embed.FS
