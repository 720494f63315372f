package sheet

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strings"

	"golang.org/x/text/encoding/charmap"
)

func openText(file *io.SectionReader, head []byte, named string) (*Book, error) {
	encoding, err := encodingOf(file, head, named)
	if err != nil {
		return nil, err
	}
	book := &Book{}
	if named == "" && encoding == charmap.Windows1252 {
		book.Assumed = "windows-1252"
	}
	for _, separator := range []byte(",;\t|") {
		book.Tables = append(book.Tables, Table{Separator: separator, Rows: func(yield func(Row, error) bool) {
			s := splitter{text: bufio.NewReaderSize(encoding.NewDecoder().Reader(fromStart(file)), 64<<10), separator: separator, line: 1}
			for !s.ended {
				row, err := s.row()
				if err != nil {
					yield(Row{}, err)
					return
				}
				if !row.empty() && !yield(row, nil) {
					return
				}
			}
		}})
	}
	return book, nil
}

// splitter reads CSV. Package encoding/csv has no mode that fits: strict, it refuses a name such as
// Ana "Jr", and lazy, it lets one unclosed quote swallow the rows after it without a word.
type splitter struct {
	text      *bufio.Reader
	separator byte
	line      int
	// size counts the bytes of the row so far.
	size  int
	ended bool
	err   error
	field []byte
}

// next gives a byte, with every kind of line ending made \n. The end of the file is one too.
func (s *splitter) next() byte {
	if s.ended {
		return '\n'
	}
	b, err := s.text.ReadByte()
	if s.size++; err != nil || s.size > maxRowBytes {
		if s.ended = true; !errors.Is(err, io.EOF) {
			s.err = err
		}
		return '\n'
	}
	if b == '\r' {
		s.skip('\n')
		b = '\n'
	}
	if b == '\n' {
		s.line++
	}
	return b
}

func (s *splitter) skip(b byte) bool {
	if ahead, _ := s.text.Peek(1); len(ahead) == 0 || ahead[0] != b {
		return false
	}
	_, err := s.text.Discard(1)
	return err == nil
}

// plainRow reads a row that has no quotes and is all in the buffer, as most are, with no work for each byte.
func (s *splitter) plainRow() (row Row, ok bool) {
	ahead, _ := s.text.Peek(s.text.Buffered())
	end := bytes.IndexByte(ahead, '\n')
	if end < 0 {
		return row, false
	}
	line := bytes.TrimSuffix(ahead[:end], []byte("\r"))
	columns := 1 + bytes.Count(line, []byte{s.separator})
	if columns > maxColumns || bytes.IndexByte(line, '"') >= 0 || bytes.IndexByte(line, '\r') >= 0 {
		return row, false
	}
	row = Row{Line: s.line, Cells: make([]Cell, columns)}
	rest := string(line)
	for i := range row.Cells {
		text := rest
		if at := strings.IndexByte(rest, s.separator); at >= 0 {
			text, rest = rest[:at], rest[at+1:]
		}
		row.Cells[i].Text = unguard(trim(text))
	}
	_, _ = s.text.Discard(end + 1) // It is in the buffer.
	s.line++
	return row, true
}

func (s *splitter) row() (Row, error) {
	if row, ok := s.plainRow(); ok {
		return row, nil
	}
	row := Row{Line: s.line, Cells: make([]Cell, 0, 8)}
	s.size = 0
	for end := s.separator; end == s.separator; {
		var closed bool
		opened := s.line
		if end, closed = s.readField(); s.err != nil {
			return row, s.err
		}
		switch {
		case !closed:
			return row, Unreadable(opened, "has a quotation mark that opens a value and never closes it")
		case s.size > maxRowBytes:
			return row, Unreadable(row.Line, "is longer than %d KiB", maxRowBytes>>10)
		}
		if text := unguard(trim(string(s.field))); len(row.Cells) < maxColumns {
			row.Cells = append(row.Cells, Cell{Text: text})
		} else if text != "" {
			return row, Unreadable(row.Line, "has more than %d columns", maxColumns)
		}
	}
	return row, nil
}

// readField reads up to a separator or the end of a line, and returns which it was.
func (s *splitter) readField() (end byte, closed bool) {
	s.field = s.field[:0]
	b := s.next()
	for b == ' ' {
		b = s.next()
	}
	if b != '"' {
		return s.readPlain(b), true
	}
	opened := s.line
	for b = s.next(); b != '"' || s.skip('"'); b = s.next() {
		if s.ended {
			return b, false
		}
		s.field = append(s.field, b)
	}
	quoted, oneLine := len(s.field), s.line == opened
	end = s.readPlain(s.next())
	if after := string(s.field[quoted:]); trim(after) != "" {
		// The quotes were part of the text, as in "Bud" Smith. If they span lines, they belong to different rows.
		s.field = []byte(`"` + string(s.field[:quoted]) + `"` + after)
		return end, oneLine
	}
	return end, true
}

func (s *splitter) readPlain(b byte) byte {
	for ; b != s.separator && b != '\n'; b = s.next() {
		s.field = append(s.field, b)
	}
	return b
}
