package sheet

import (
	"regexp"
	"strconv"
	"strings"
)

// numberFormat is what a cell's format says of its meaning.
type numberFormat struct {
	date, percent bool
	// digits is the width of a format such as 00000, which shows an ID with its leading zeros.
	digits int
	unit   string
}

var (
	literals = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|[\\_*].|(?i:general)`)
	padded   = regexp.MustCompile(`^0{2,20}$`)
	// A format shows text that is quoted, escaped, or in a locale's brackets, and a bare sign. Spacing and colours show none.
	shownText = regexp.MustCompile(`"([^"]*)"|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|\\(.)|(\p{Sc})|([#0])`)
)

func readFormat(code string) numberFormat {
	if padded.MatchString(code) {
		return numberFormat{digits: len(code)}
	}
	const longestUnit = 40
	var shown strings.Builder
	for _, parts := range shownText.FindAllStringSubmatch(code, longestUnit) {
		if shown.WriteString(strings.Join(parts[1:5], "")); parts[5] != "" {
			shown.WriteByte(' ')
		}
	}
	unit := strings.Trim(strings.Join(strings.Fields(shown.String()), " "), " ()-")
	code = literals.ReplaceAllString(code, "")
	return numberFormat{date: strings.ContainsAny(code, "dDmMyY"), percent: strings.Contains(code, "%"), unit: strings.Clone(unit[:min(len(unit), longestUnit)])}
}

func (w *workbook) readStyles(part string) error {
	formats, inCellStyles := map[int]numberFormat{9: {percent: true}, 10: {percent: true}}, false
	for _, span := range [][2]int{{14, 22}, {27, 36}, {45, 47}, {50, 58}} { // The built-in formats of dates and times.
		for id := span[0]; id <= span[1]; id++ {
			formats[id] = numberFormat{date: true}
		}
	}
	return w.walk(part, visitor{
		open: func(e element) error {
			id, _ := strconv.Atoi(e.attr("numFmtId"))
			switch {
			case len(formats) > maxStyles || len(w.formats) > maxStyles:
				return damaged("too many styles")
			case e.is("numFmt"):
				formats[id] = readFormat(e.attr("formatCode"))
			case e.is("cellXfs"):
				inCellStyles = true
			case e.is("xf") && inCellStyles:
				w.formats = append(w.formats, formats[id])
			}
			return nil
		},
		shut: func(name string) error {
			inCellStyles = inCellStyles && name != "cellXfs"
			return nil
		},
	})
}
