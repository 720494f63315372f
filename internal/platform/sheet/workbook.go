package sheet

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"strconv"
	"strings"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// Bounds on a workbook, whose few kilobytes can otherwise unpack to gigabytes.
const (
	// MaxWorkbookBytes bounds an xlsx file. A larger table can be saved as CSV.
	MaxWorkbookBytes = 32 << 20
	maxUnpackedBytes = 256 << 20
	// A real sheet packs about tenfold, and a run of one byte a thousandfold.
	maxPacking = 200
	maxParts   = 4096
	// The shared strings are the one part that is kept while a sheet is read.
	maxSharedBytes = 48 << 20
	maxStyles      = 1 << 16
)

// workbook reads xlsx a token at a time. The streaming reader of excelize does not say whether a
// cell is a number or text, on which the meaning of 1.500 depends.
type workbook struct {
	parts  map[string]*zip.File
	shared sharedStrings
	// formats has the number format of each cell style.
	formats  []numberFormat
	from1904 bool
}

func tooLarge(what string, limit int) error {
	return refusal.WorkbookTooLarge.New("what", what, "limit", strconv.Itoa(limit>>20)+" MiB")
}

func damaged(cause any) error {
	return Unreadable(0, "the workbook is damaged (%v): open it and save it again", cause)
}

func openWorkbook(file *io.SectionReader) (*Book, error) {
	if file.Size() > MaxWorkbookBytes {
		return nil, tooLarge("file", MaxWorkbookBytes)
	}
	archive, err := zip.NewReader(file, file.Size())
	if err != nil {
		return nil, damaged(err)
	}
	if len(archive.File) > maxParts {
		return nil, Unreadable(0, "the file is an archive of more than %d parts, not a workbook", maxParts)
	}
	w, unpacked := &workbook{parts: map[string]*zip.File{}}, uint64(0)
	for _, part := range archive.File {
		// These sizes can be trusted: package zip fails a part that unpacks to more than it declares.
		size := min(part.UncompressedSize64, maxUnpackedBytes+1)
		if unpacked += size; unpacked > maxUnpackedBytes {
			return nil, tooLarge("unpacked", maxUnpackedBytes)
		}
		if size > 1<<20 && size/maxPacking > part.CompressedSize64 {
			return nil, Unreadable(0, "the file unpacks to more than %d times its size, as no real workbook does", maxPacking)
		}
		w.parts[partName(part.Name)] = part
	}
	return w.book()
}

func partName(name string) string {
	return strings.ToLower(strings.TrimPrefix(path.Clean(strings.ReplaceAll(name, `\`, "/")), "/"))
}

func (w *workbook) book() (*Book, error) {
	const main = "xl/workbook.xml"
	if w.parts[main] == nil {
		return nil, Unreadable(0, "the file is a zip archive but not an xlsx workbook: save it as xlsx or CSV")
	}
	sheets, others := map[string]string{}, map[string]string{}
	err := w.walk("xl/_rels/workbook.xml.rels", visitor{open: func(e element) error {
		target, kind := e.attr("Target"), path.Base(e.attr("Type"))
		if !strings.HasPrefix(target, "/") {
			target = "xl/" + target
		}
		if kind == "worksheet" && len(sheets) < maxParts {
			sheets[e.attr("Id")] = partName(target)
		} else if kind == "styles" || kind == "sharedStrings" {
			others[kind] = partName(target)
		}
		return nil
	}})
	book := &Book{}
	if err == nil {
		err = w.walk(main, visitor{open: func(e element) error {
			if e.is("workbookPr") && e.attr("date1904") != "" {
				w.from1904, _ = strconv.ParseBool(e.attr("date1904"))
			} else if part, ok := sheets[e.attr("id")]; ok && e.is("sheet") {
				delete(sheets, e.attr("id"))
				hidden := strings.HasSuffix(e.attr("state"), "idden") // hidden, or veryHidden
				book.Tables = append(book.Tables, Table{Sheet: e.attr("name"), Hidden: hidden, Rows: w.rows(part)})
			}
			return nil
		}})
	}
	if part := others["styles"]; err == nil && w.parts[part] != nil {
		err = w.readStyles(part)
	}
	if part := others["sharedStrings"]; err == nil && w.parts[part] != nil {
		err = w.readShared(part)
	}
	if book.From1904, book.spill = w.from1904, w.shared.spill; err != nil {
		book.Close()
	}
	return book, err
}

type element xml.StartElement

func (e element) is(name string) bool { return e.Name.Local == name }

func (e element) attr(name string) string {
	for _, attr := range e.Attr {
		if attr.Name.Local == name {
			return attr.Value
		}
	}
	return ""
}

// visitor is told of a part's elements, and of the text directly inside each. Any function may be nil.
type visitor struct {
	open func(element) error
	text func(name string, text []byte)
	shut func(name string) error
}

// walk reads a part to its end, where package zip checks its checksum.
func (w *workbook) walk(name string, v visitor) error {
	const maxDepth = 64
	if w.parts[name] == nil {
		return damaged(Quote(name) + " is missing")
	}
	part, err := w.parts[name].Open()
	if err != nil {
		return damaged(err)
	}
	defer func() { _ = part.Close() }()
	budget := &io.LimitedReader{R: part}
	decoder, inside, depth := xml.NewDecoder(budget), "", 0
	for {
		budget.N = 1 << 20 // The decoder holds a whole token in memory.
		token, err := decoder.Token()
		switch {
		case budget.N == 0 || depth > maxDepth:
			return damaged("a value is too large")
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return damaged(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			// A phonetic guide (rPh) has text of its own, which is no part of the cell's.
			if depth++; inside != "rPh" {
				inside = token.Name.Local
			}
			if v.open != nil {
				err = v.open(element(token))
			}
		case xml.CharData:
			if v.text != nil {
				v.text(inside, token)
			}
		case xml.EndElement:
			if depth--; inside != "rPh" || token.Name.Local == "rPh" {
				inside = ""
			}
			if v.shut != nil {
				err = v.shut(token.Name.Local)
			}
		}
		if err != nil {
			return err
		}
	}
}
