// Package sheet reads tables as people really save them: CSV in any usual encoding and with any usual
// separator, and xlsx, which it also writes. It streams, so its memory does not grow with the number of rows.
//
// It never guesses between two readings. A file or a cell that has two gets an error that names the
// option which chooses.
package sheet

import (
	"bytes"
	"fmt"
	"io"
	"iter"
	"os"
	"slices"
	"strings"
	"unicode"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// Bounds on any table.
const (
	maxColumns  = 1024
	maxRowBytes = 256 << 10
)

// Cell is one value, without the spaces around it.
type Cell struct {
	Text string
	// Number marks a workbook's numeric cell. Its text has a decimal point, whatever the sheet shows.
	Number bool
	// Unit is any text that the sheet shows beside that number, such as a currency's sign.
	Unit string
}

// Row is a row that has at least one value.
type Row struct {
	// Line is where the row begins in a text file, or its number in a sheet, from 1.
	Line  int
	Cells []Cell
}

// At is the cell in a column. It is empty beyond either end of the row.
func (r Row) At(column int) Cell {
	if column < 0 || column >= len(r.Cells) {
		return Cell{}
	}
	return r.Cells[column]
}

// empty is true of a rule that was drawn in dashes, too.
func (r Row) empty() bool {
	return !slices.ContainsFunc(r.Cells, func(cell Cell) bool { return strings.Trim(cell.Text, "-=_+*`") != "" })
}

// Table is one sheet of a workbook, or a text file as one separator splits it.
type Table struct {
	// Sheet is empty for a text file, and Separator is zero for a workbook.
	Sheet     string
	Separator byte
	Hidden    bool
	// Rows reads the table from its start each time. An error ends it.
	Rows iter.Seq2[Row, error]
}

// Book is the tables that a file may hold. Only a caller who knows the header can choose between them.
type Book struct {
	Tables []Table
	// Assumed names the encoding of a text file that is not Unicode, if the caller named none.
	Assumed string
	// From1904 marks a workbook that counts its days from 1904.
	From1904 bool

	spill *os.File
}

// Close frees the temporary file that a large workbook has. Its tables cannot be read afterwards.
func (b *Book) Close() {
	if b.spill != nil {
		_ = b.spill.Close() // It was only a copy.
	}
}

// Open recognises a file by its content. Encoding may be empty; it is for text that has no byte-order mark.
func Open(file *io.SectionReader, encoding string) (*Book, error) {
	head := make([]byte, min(file.Size(), 1024))
	if _, err := io.ReadFull(fromStart(file), head); err != nil {
		return nil, err
	}
	begins := func(magic string) bool { return bytes.HasPrefix(head, []byte(magic)) }
	switch {
	case len(head) == 0:
		return nil, Unreadable(0, "the file is empty")
	case begins("PK\x03\x04"), begins("PK\x05\x06"):
		return openWorkbook(file)
	case begins("\xd0\xcf\x11\xe0"):
		return nil, Unreadable(0, "the file is an old .xls workbook, or has a password: save it as xlsx or CSV, with no password")
	case begins("\x1f\x8b"):
		return nil, Unreadable(0, "the file is compressed with gzip: unpack it first")
	case begins("%PDF"):
		return nil, Unreadable(0, "the file is a PDF, not CSV or xlsx")
	}
	return openText(file, head, encoding)
}

// Unreadable refuses a whole file. Line is zero if no one line is at fault.
func Unreadable(line int, format string, args ...any) error {
	return &refusal.Error{Code: refusal.UnreadableFile, Fields: []refusal.Field{{Line: line, Message: fmt.Sprintf(format, args...)}}}
}

// Quote shows the start of a value in a message.
func Quote(text string) string {
	const most = 60
	if runes := []rune(text); len(runes) > most {
		text = string(runes[:most]) + "…"
	}
	return fmt.Sprintf("%q", text)
}

func fromStart(file *io.SectionReader) io.Reader { return io.NewSectionReader(file, 0, file.Size()) }

// trim also removes the invisible marks that come with text pasted from pages and phones, and the
// Ctrl-Z with which DOS programs end a file.
func trim(text string) string {
	if visible := func(b byte) bool { return b > ' ' && b < unicode.MaxASCII }; text == "" || visible(text[0]) && visible(text[len(text)-1]) {
		return text
	}
	return strings.TrimFunc(text, func(r rune) bool {
		return unicode.IsSpace(r) || r == 0x1a || (r > unicode.MaxASCII && unicode.Is(unicode.Cf, r))
	})
}
