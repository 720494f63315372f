package sheet

import (
	"archive/zip"
	"bufio"
	"encoding/xml"
	"fmt"
	"io"
	"regexp"
	"strings"
)

// The bounds that spreadsheets set.
const (
	sheetRows = 1 << 20
	cellRunes = 32767 / 2 // It counts some characters twice.
)

// WorkbookWriter streams a table as xlsx, in which text stays text and is never a formula. The writer of
// excelize would hold the whole packed file in memory, and send nothing until the end.
type WorkbookWriter struct {
	archive  *zip.Writer
	part     *bufio.Writer
	headings []Cell
	// sheets counts those begun, and rows those of the last.
	sheets, rows int
	err          error
}

// NewWorkbookWriter begins a workbook. A table that is too long for one sheet goes on in another, under the same headings.
func NewWorkbookWriter(out io.Writer, headings []Cell) *WorkbookWriter {
	w := &WorkbookWriter{archive: zip.NewWriter(out), part: bufio.NewWriter(io.Discard), headings: headings}
	w.beginSheet()
	return w
}

const (
	spreadsheetML = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
	officeRels    = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	packageML     = "http://schemas.openxmlformats.org/package/2006/"
	contentType   = "application/vnd.openxmlformats-officedocument.spreadsheetml."
	sheetEnd      = `</sheetData></worksheet>`
)

// WorkbookType is the media type of xlsx.
const WorkbookType = contentType + "sheet"

// print leaves any error with the part's writer, which keeps its first.
func (w *WorkbookWriter) print(format string, args ...any) {
	_, _ = fmt.Fprintf(w.part, format, args...)
}

func (w *WorkbookWriter) begin(name, content string) {
	var part io.Writer
	if w.Flush() == nil {
		part, w.err = w.archive.Create(name)
	}
	if w.err == nil {
		w.part.Reset(part)
		w.print("%s%s", xml.Header, content)
	}
}

func (w *WorkbookWriter) beginSheet() {
	w.sheets, w.rows = w.sheets+1, 0
	w.begin(fmt.Sprintf("xl/worksheets/sheet%d.xml", w.sheets), `<worksheet xmlns="`+spreadsheetML+`"><sheetViews><sheetView workbookViewId="0">`+
		`<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>`+
		`<sheetFormatPr defaultColWidth="20" defaultRowHeight="15"/><sheetData>`)
	w.Write(w.headings)
}

// Write adds a row. A number's text is plain, such as -1500.5.
func (w *WorkbookWriter) Write(cells []Cell) {
	if w.rows == sheetRows {
		w.print(sheetEnd)
		w.beginSheet()
	}
	w.rows++
	w.print(`<row r="%d">`, w.rows)
	for i, cell := range cells {
		switch {
		case cell.Text == "":
		case cell.Number && significant(cell.Text) <= 15: // A spreadsheet would round a longer one.
			w.print(`<c r="%s%d"><v>%s</v></c>`, letters(i), w.rows, cell.Text)
		default:
			w.print(`<c r="%s%d" s="1" t="inlineStr"><is><t xml:space="preserve">`, letters(i), w.rows)
			_ = xml.EscapeText(w.part, []byte(cellText(cell.Text)))
			w.print(`</t></is></c>`)
		}
	}
	w.print(`</row>`)
}

func significant(number string) int {
	return len(strings.TrimLeft(strings.Replace(number, ".", "", 1), "-0"))
}

func letters(column int) string {
	if column < 26 {
		return "ABCDEFGHIJKLMNOPQRSTUVWXYZ"[column : column+1]
	}
	return letters(column/26-1) + letters(column%26)
}

var unwritable = regexp.MustCompile(`[\x00-\x08\x0b\x0c\x0e-\x1f\x{fffe}\x{ffff}]|_x[0-9A-Fa-f]{4}`)

// cellText is what reads back as text: it has one more apostrophe wherever a reader would take one away.
func cellText(text string) string {
	if len(text) > cellRunes {
		if runes := []rune(text); len(runes) > cellRunes {
			text = string(runes[:cellRunes-1]) + "…"
		}
	}
	if unguard(text) != text {
		text = Guard(text)
	}
	return unwritable.ReplaceAllStringFunc(text, func(found string) string {
		runes := []rune(found)
		return fmt.Sprintf("_x%04X_%s", runes[0], string(runes[1:]))
	})
}

// Flush reports the first error so far.
func (w *WorkbookWriter) Flush() error {
	if w.err == nil {
		w.err = w.part.Flush()
	}
	return w.err
}

// Close writes the workbook's index. No program opens a file that lacks it.
func (w *WorkbookWriter) Close() error {
	var types, sheets, relations strings.Builder
	for n := 1; n <= w.sheets; n++ {
		fmt.Fprintf(&types, `<Override PartName="/xl/worksheets/sheet%d.xml" ContentType="%sworksheet+xml"/>`, n, contentType)
		fmt.Fprintf(&sheets, `<sheet name="Sheet%d" sheetId="%[1]d" r:id="sheet%[1]d"/>`, n)
		fmt.Fprintf(&relations, `<Relationship Id="sheet%d" Type="%s/worksheet" Target="worksheets/sheet%[1]d.xml"/>`, n, officeRels)
	}
	w.print(sheetEnd)
	w.begin("[Content_Types].xml", `<Types xmlns="`+packageML+`content-types">`+
		`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>`+
		`<Default Extension="xml" ContentType="application/xml"/>`+
		`<Override PartName="/xl/workbook.xml" ContentType="`+contentType+`sheet.main+xml"/>`+
		`<Override PartName="/xl/styles.xml" ContentType="`+contentType+`styles+xml"/>`+types.String()+`</Types>`)
	w.begin("_rels/.rels", `<Relationships xmlns="`+packageML+`relationships">`+
		`<Relationship Id="book" Type="`+officeRels+`/officeDocument" Target="xl/workbook.xml"/></Relationships>`)
	w.begin("xl/workbook.xml", `<workbook xmlns="`+spreadsheetML+`" xmlns:r="`+officeRels+`"><bookViews><workbookView/></bookViews>`+
		`<sheets>`+sheets.String()+`</sheets></workbook>`)
	w.begin("xl/_rels/workbook.xml.rels", `<Relationships xmlns="`+packageML+`relationships">`+relations.String()+
		`<Relationship Id="styles" Type="`+officeRels+`/styles" Target="styles.xml"/></Relationships>`)
	// Style 1 has the format Text, so that a cell stays text when it is edited too.
	w.begin("xl/styles.xml", `<styleSheet xmlns="`+spreadsheetML+`"><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>`+
		`<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>`+
		`<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>`+
		`<cellXfs count="2"><xf numFmtId="0" xfId="0"/><xf numFmtId="49" xfId="0" applyNumberFormat="1"/></cellXfs>`+
		`<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`)
	if err := w.Flush(); err != nil {
		return err
	}
	return w.archive.Close()
}
