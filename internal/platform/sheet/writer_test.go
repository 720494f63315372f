package sheet

import (
	"bytes"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

func reopen(t require.TestingT, w *WorkbookWriter, file *bytes.Buffer) (sheets [][]Row) {
	require.NoError(t, w.Close())
	book, err := Open(io.NewSectionReader(bytes.NewReader(file.Bytes()), 0, int64(file.Len())), "")
	require.NoError(t, err)
	for _, table := range book.Tables {
		var rows []Row
		for row, err := range table.Rows {
			require.NoError(t, err)
			rows = append(rows, row)
		}
		sheets = append(sheets, rows)
	}
	return sheets
}

func TestAWorkbookGivesBackTheTextThatWasWritten(t *testing.T) {
	pieces := rapid.SampledFrom([]string{"'", "=", "+", "7", ";", `"`, "_x0041", "_", "<&>", "\x01", "\r\n", "é", " ", "\uffff"})
	rapid.Check(t, func(t *rapid.T) {
		text := trim(strings.Join(rapid.SliceOfN(pieces, 0, 8).Draw(t, "pieces"), ""))
		var file bytes.Buffer
		w := NewWorkbookWriter(&file, []Cell{{Text: "id"}, {Text: text}})
		assert.Equal(t, text, reopen(t, w, &file)[0][0].At(1).Text)
	})
}

func TestAFullSheetGoesOnInAnotherAndALongNumberIsKeptAsText(t *testing.T) {
	var file bytes.Buffer
	w := NewWorkbookWriter(&file, []Cell{{Text: "amount"}})
	w.rows = sheetRows - 1
	w.Write([]Cell{{Text: "-1.5", Number: true}})
	w.Write([]Cell{{Text: "1234567890123456.5", Number: true}})
	heading := Row{1, []Cell{{Text: "amount"}}}
	assert.Equal(t, [][]Row{{heading, {sheetRows, []Cell{{Text: "-1.5", Number: true}}}}, {heading, {2, []Cell{{Text: "1234567890123456.5"}}}}}, reopen(t, w, &file))
}
