// Package version names the build, for reports and the about box.
package version

// Version is set by the linker to the date and hash of the commit.
var Version = "development"
