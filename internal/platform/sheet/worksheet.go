package sheet

import (
	"errors"
	"iter"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// Uncalculated is the text of a formula's cell if the program that wrote the workbook left out its result.
const Uncalculated = "#UNCALCULATED!"

var errEnough = errors.New("the caller has read enough")

// worksheet is the state of one reading of a sheet.
type worksheet struct {
	*workbook
	row Row
	// size counts the text of the row, and total that of the sheet, whose cells may all share one long string.
	size, total int

	// The cell that is being read.
	column  int
	kind    string
	format  numberFormat
	formula bool
	value   []byte
}

func (w *workbook) rows(part string) iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		s := &worksheet{workbook: w}
		err := w.walk(part, visitor{open: s.open, text: s.text, shut: func(name string) error {
			if name == "c" {
				return s.endCell()
			}
			if name == "row" && !s.row.empty() && !yield(s.row, nil) {
				return errEnough
			}
			return nil
		}})
		if err != nil && !errors.Is(err, errEnough) {
			yield(Row{}, err)
		}
	}
}

// open counts rows and cells itself where the file leaves out their references.
func (s *worksheet) open(e element) error {
	switch {
	case e.is("row"):
		line, err := strconv.ParseInt(e.attr("r"), 10, 24)
		if err != nil || int(line) <= s.row.Line {
			line = int64(s.row.Line) + 1
		}
		s.row, s.size, s.column = Row{Line: int(line)}, 0, -1
	case e.is("c"):
		s.column++
		if letters := strings.TrimRight(e.attr("r"), "0123456789"); letters != "" {
			if len(letters) > 3 || strings.ContainsFunc(letters, func(r rune) bool { return r < 'A' || r > 'Z' }) {
				return damaged("there is no column " + Quote(letters))
			}
			s.column = -1
			for _, letter := range letters {
				s.column = (s.column+1)*26 + int(letter-'A')
			}
		}
		s.kind, s.format, s.formula, s.value = e.attr("t"), numberFormat{}, false, s.value[:0]
		if style, _ := strconv.Atoi(e.attr("s")); style >= 0 && style < len(s.formats) {
			s.format = s.formats[style]
		}
	case e.is("f"):
		s.formula = true
	case e.is("v") && s.kind == "str":
		s.formula = false // Its result is here, though it may be empty text.
	}
	return nil
}

func (s *worksheet) text(name string, text []byte) {
	if (name == "v" || name == "t") && len(s.value) <= maxRowBytes {
		s.value = append(s.value, text...)
	}
}

func (s *worksheet) endCell() error {
	cell, err := s.cell()
	if s.size += len(cell.Text); err != nil || cell.Text == "" {
		return err
	}
	if s.total += len(cell.Text); s.total > maxUnpackedBytes {
		return tooLarge("unpacked", maxUnpackedBytes)
	}
	if s.column < 0 || s.column >= maxColumns || s.size > maxRowBytes {
		return Unreadable(s.row.Line, "has more than %d columns, or is longer than %d KiB", maxColumns, maxRowBytes>>10)
	}
	for len(s.row.Cells) <= s.column {
		s.row.Cells = append(s.row.Cells, Cell{})
	}
	s.row.Cells[s.column] = cell
	return nil
}

func (s *worksheet) cell() (Cell, error) {
	text := trim(string(s.value))
	switch {
	case text == "" && s.formula:
		return Cell{Text: Uncalculated}, nil
	case text == "":
		return Cell{}, nil
	case s.kind == "s":
		text, err := s.shared.get(text)
		return Cell{Text: unguard(trim(unescape(text)))}, err
	case s.kind == "b":
		return Cell{Text: strconv.FormatBool(text != "0" && text != "false")}, nil
	case s.kind != "" && s.kind != "n":
		return Cell{Text: unguard(trim(unescape(text)))}, nil
	}
	value, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsNaN(value) || math.IsInf(value, 0) {
		return Cell{}, damaged(Quote(text) + " is stored as a number")
	}
	return s.number(value), nil
}

// number keeps the 15 digits that a spreadsheet shows. Those after them are the noise of binary
// fractions, by which 0.1 + 0.2 is stored as 0.30000000000000004.
func (s *worksheet) number(value float64) Cell {
	if when, ok := fromSerial(value, s.from1904); ok && s.format.date {
		return Cell{Text: when.Format(time.DateTime)}
	}
	if s.format.percent {
		value *= 100
	}
	value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'e', 14, 64), 64)
	text := strconv.FormatFloat(value, 'f', -1, 64)
	if s.format.percent {
		return Cell{Text: text + "%"}
	}
	if missing := s.format.digits - len(text); missing > 0 && isDigits(text) {
		text = strings.Repeat("0", missing) + text
	}
	return Cell{Text: text, Number: true, Unit: s.format.unit}
}

var escape = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

// unescape reads a character that XML cannot hold, which a workbook writes as _x000D_.
func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escape.ReplaceAllStringFunc(text, func(code string) string {
		r, _ := strconv.ParseUint(code[2:6], 16, 16)
		return string(rune(r))
	})
}
