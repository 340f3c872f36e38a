package widgets

import g "maragu.dev/gomponents"

// Icon is a small line drawing in the colour of the text, hidden from screen readers.
func Icon(name string) g.Node {
	return g.Raw(`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="` + iconPath(name) + `"/></svg>`)
}

func iconPath(name string) string {
	const ring = "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18"
	for _, icon := range [...][2]string{
		{"pass", "M4 13l5 5L20 7"},
		{"fail", "M6 6l12 12M18 6L6 18"},
		{"close", "M7 7l10 10M17 7L7 17"},
		{"unknown", "M8 9a4 4 0 1 1 6 3.5c-1.3.8-2 1.5-2 3M12 19.5v.1"},
		{"danger", "M8 3h8l5 5v8l-5 5H8l-5-5V8zM12 7v6M12 16.5v.1"},
		{"caution", "M12 4l10 17H2zM12 10v5M12 18v.1"},
		{"unfit", "M12 4l10 17H2zM12 10v5M12 18v.1"},
		{"doubt", ring + "M9.5 10a2.5 2.5 0 1 1 3.5 2.3c-.7.4-1 .8-1 1.7M12 17v.1"},
		{"note", ring + "M12 11v6M12 7.5v.1"},
		{"add", "M12 5v14M5 12h14"},
		{"remove", "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13"},
		{"back", "M15 5l-7 7 7 7"},
		{"next", "M9 5l7 7-7 7"},
		{"down", "M6 9l6 6 6-6"},
		{"up", "M6 15l6-6 6 6"},
		{"menu", "M4 6h16M4 12h16M4 18h16"},
		{"undo", "M9 4L4 9l5 5M4 9h10a5.5 5.5 0 0 1 0 11h-3"},
		{"redo", "M15 4l5 5-5 5M20 9H10a5.5 5.5 0 0 0 0 11h3"},
		{"print", "M7 9V3h10v6M7 17H3V9h18v8h-4M7 14h10v7H7z"},
		{"night", "M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5"},
		{"day", "M12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8M12 2v2M12 20v2M2 12h2M20 12h2M5 5l1.5 1.5M17.5 17.5L19 19M5 19l1.5-1.5M17.5 6.5L19 5"},
		{"not-checked", "M6 12h12"},
		{"checking", "M5 12v.1M12 12v.1M19 12v.1"},
		{"load", "M12 3v9M8.5 8.5L12 12l3.5-3.5M3 13l2 7h14l2-7"},
		{"plan", "M5 21a2 2 0 1 0 0-4 2 2 0 0 0 0 4M19 7a2 2 0 1 0 0-4 2 2 0 0 0 0 4" +
			"M7 19h9a3.5 3.5 0 0 0 0-7H8a3.5 3.5 0 0 1 0-7h9"},
		{"papers", "M5 3h9l5 5v13H5zM14 3v5h5M9 13h6M9 17h6"},
		{"emergency", ring + "M12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8M6 6l3 3M18 6l-3 3M6 18l3-3M18 18l-3-3"},
		{"ship", "M2 13h20l-3 7H4zM5 13V8h6v5M8 8V4"},
		{"learn", "M12 6C10 4 6 4 3 5v14c3-1 7-1 9 1 2-2 6-2 9-1V5c-3-1-7-1-9 1v14"},
		{"files", "M3 5h7l2 3h9v11H3z"},
		{"lock", "M5 11h14v10H5zM8 11V7a4 4 0 0 1 8 0v4"},
		{"plimsoll", "M12 5a7 7 0 1 0 0 14 7 7 0 0 0 0-14M1 12h22"},
	} {
		if icon[0] == name {
			return icon[1]
		}
	}
	return ring
}
