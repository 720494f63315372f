package sheet

import (
	"regexp"
	"strings"
)

// A formula begins with one of formulaSigns, at the start of a cell. That may be in the middle of a
// value too: a spreadsheet that splits on semicolons or tabs does not see the quotes of a file of commas.
const (
	formulaSigns = "=+@＝＋－＠-"
	cellStart    = `((?:^|[;\t\r\n])[\s\p{Z}\p{Cf}"]*)`
)

var (
	// Text that already has apostrophes there gets one more, so that removing one always restores it.
	risky   = regexp.MustCompile(cellStart + `('*[` + formulaSigns + `]|'+[0-9])`)
	guarded = regexp.MustCompile(cellStart + `'('*[0-9` + formulaSigns + `])`)
)

// Guard keeps text from being run as a formula when its CSV file is opened, by putting an apostrophe
// wherever one could begin. Reading the file with this package takes the apostrophes out again.
func Guard(text string) string {
	if !strings.ContainsAny(text, "'"+formulaSigns) {
		return text
	}
	return risky.ReplaceAllString(text, "$1'$2")
}

// unguard removes what keeps a spreadsheet from changing a value: ="007", '007 and the apostrophes of Guard.
func unguard(text string) string {
	if len(text) >= 3 && strings.HasPrefix(text, `="`) && strings.Count(text, `"`) == 2 && text[len(text)-1] == '"' {
		return trim(text[2 : len(text)-1])
	}
	if !strings.Contains(text, "'") {
		return text
	}
	return guarded.ReplaceAllString(text, "$1$2")
}
