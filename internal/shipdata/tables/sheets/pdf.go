package sheets

import (
	"context"

	"plimsoll/internal/shipdata/tables/printed"
)

// readPDF gives a book with no sheets. Which of its tables become sheets depends on what is looked for.
func readPDF(ctx context.Context, data []byte, o Options) (*Book, error) {
	doc, err := printed.FromPDF(ctx, data, o.Progress)
	if err != nil {
		return nil, err
	}
	return &Book{Printed: doc}, nil
}
