package sheet_test

import (
	"archive/zip"
	"bytes"
	"encoding/csv"
	"fmt"
	"io"
	"regexp"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
)

// read gives a file's first table as lines such as "2:ana|5". A number in a workbook is marked with #.
func read(content, encoding string) (lines []string, err error) {
	book, err := sheet.Open(io.NewSectionReader(strings.NewReader(content), 0, int64(len(content))), encoding)
	if err != nil {
		return nil, err
	}
	for row, err := range book.Tables[0].Rows {
		if err != nil {
			return nil, err
		}
		var texts []string
		for _, cell := range row.Cells {
			texts = append(texts, map[bool]string{true: "#"}[cell.Number]+cell.Text)
		}
		lines = append(lines, fmt.Sprint(row.Line, ":", strings.Join(texts, "|")))
	}
	return lines, nil
}

func TestTextIsSplitIntoRowsWithTheirLines(t *testing.T) {
	for content, want := range map[string][]string{
		"a,b\r\n\r\n---,```\rc,d":                  {"1:a|b", "4:c|d"},
		"\"x\r\ny\",\"1,5\"\nz":                    {"1:x\ny|1,5", "3:z"},
		`Ana "Jr", "b,c" ,"Bud" Smith,"""q"""`:     {`1:Ana "Jr"|b,c|"Bud" Smith|"q"`},
		`="007",'007,"=""08""",'+62,'t Hart`:       {"1:007|007|08|+62|'t Hart"},
		"\u00a0a\u200b,\u202a+62 8\u202c\n\x1a":    {"1:a|+62 8"},
		"Jos\xe9,\x80":                             {"1:José|€"},
		"\xff\xfe\x00\x00a\x00\x00\x00":            {"1:a"},
		"i\x00d\x00,\x00\xe9\x00":                  {"1:id|é"},
		"\xfe\xff\x00i\x00d\x00\r\x00\n\x00\xe9":   {"1:id", "2:é"},
		strings.Repeat("\n", 100_000) + "Ren\xe9e": {"100001:Renée"},
	} {
		lines, err := read(content, "")
		require.NoError(t, err, "%.40q", content)
		assert.Equal(t, want, lines)
	}
	lines, err := read("\xc8\xe2\xe0\xed", "windows-1251")
	require.NoError(t, err)
	assert.Equal(t, []string{"1:Иван"}, lines)
}

func TestAFileThatCannotBeReadSaysWhy(t *testing.T) {
	for content, want := range map[string]string{
		"":                                    "is empty",
		"a\n\"b,1\nc,2\n":                     "line 2: has a quotation mark",
		"a\n\"b,1\n\"c\",2\n":                 "line 2: has a quotation mark",
		"a\nJosé\nJos\xe9":                    "line 3: is not UTF-8, though line 2",
		"a\n\xbb\xb7\xb6\xa3\xc1\xca\xd2\xa1": "line 2: is not UTF-8: save",
		"a\n\xc8\xe2\xe0\xed":                 "line 2: is neither UTF-8 nor Western European text: set the option encoding",
		"\xd0\xcf\x11\xe0\xa1\xb1":            "old .xls",
		"\x89PNG\x00\x00\x00\x00abc":          "neither text nor",
		"PK\x03\x04 cut short":                "damaged",
		strings.Repeat("a", 1<<20):            "longer than 256 KiB",
		strings.Repeat("a,", 2000):            "more than 1024 columns",
	} {
		_, err := read(content, "")
		assert.True(t, refusal.Is(err, refusal.UnreadableFile), "%.40q: %v", content, err)
		assert.ErrorContains(t, err, want)
	}
}

// workbook packs one sheet's rows, with any other parts as alternating names and contents.
func workbook(t *testing.T, rows string, others ...string) string {
	parts := append([]string{
		"xl/workbook.xml", `<workbook xmlns:r="r"><sheets><sheet name="S" r:id="1"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels", `<Relationships><Relationship Id="1" Type="x/worksheet" Target="/xl/s.xml"/>
			<Relationship Id="2" Type="x/sharedStrings" Target="t.xml"/><Relationship Id="3" Type="x/styles" Target="y.xml"/></Relationships>`,
		"xl/s.xml", `<worksheet><sheetData>` + rows + `</sheetData></worksheet>`,
	}, others...)
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for i := 0; i < len(parts); i += 2 {
		part, err := archive.Create(parts[i])
		require.NoError(t, err)
		_, err = io.WriteString(part, parts[i+1])
		require.NoError(t, err)
	}
	require.NoError(t, archive.Close())
	return file.String()
}

func TestAWorkbooksCellsAreReadAsTheyAreShown(t *testing.T) {
	lines, err := read(workbook(t, `
		<row r="3"><c r="B3" t="s"><v>0</v></c><c t="inlineStr"><is><t>1.500</t></is></c><c><v>0.30000000000000004</v></c><c><v>1.5E+3</v></c></row>
		<row><c s="1"><v>7</v></c><c s="2"><v>46480</v></c><c s="3"><v>0.5</v></c><c s="4"><v>12</v></c><c t="b"><v>1</v></c></row>
		<row><c><f>1+1</f><v>2</v></c><c><f>1+1</f></c><c t="str"><f>""</f><v></v></c><c t="e"><v>#REF!</v></c></row>`,
		"xl/t.xml", `<sst><si><r><t>An</t></r><r><t>a_x0021_</t></r><rPh><t>guide</t></rPh></si></sst>`,
		"xl/y.xml", `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/><numFmt numFmtId="165" formatCode="[Red]0 &quot;days&quot;"/></numFmts>
			<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
			<cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="14"/><xf numFmtId="9"/><xf numFmtId="165"/></cellXfs></styleSheet>`), "")
	require.NoError(t, err)
	assert.Equal(t, []string{"3:|Ana!|1.500|#0.3|#1500", "4:#007|2027-04-03 00:00:00|50%|#12|true", "5:#2|#UNCALCULATED!||#REF!"}, lines)
}

func TestABombOrADamagedWorkbookIsRefused(t *testing.T) {
	declared := func(size uint64) string {
		var file bytes.Buffer
		archive := zip.NewWriter(&file)
		_, err := archive.CreateRaw(&zip.FileHeader{Name: "xl/workbook.xml", Method: zip.Deflate, UncompressedSize64: size})
		require.NoError(t, err)
		require.NoError(t, archive.Close())
		return file.String()
	}
	var varied strings.Builder
	for i := range 300_000 {
		fmt.Fprint(&varied, i)
	}
	for want, content := range map[string]string{
		"file: 32 MiB":        "PK\x03\x04" + strings.Repeat(" ", sheet.MaxWorkbookBytes),
		"unpacked: 256 MiB":   declared(1 << 40),
		"200 times its size":  workbook(t, strings.Repeat(" ", 4<<20)),
		"value is too large":  workbook(t, "<row><c><v>"+varied.String()+"</v></c></row>"),
		"is too large":        workbook(t, strings.Repeat("<a>", 100)),
		"XML syntax error":    workbook(t, "<row><c><v>1</v></c></row><row><c>"),
		"text is missing":     workbook(t, `<row><c t="s"><v>9</v></c></row>`),
		"1024 columns":        workbook(t, `<row><c r="XFD1"><v>9</v></c></row>`),
		"not an xlsx":         strings.ReplaceAll(workbook(t, ""), "xl/workbook.xml", "xl/document.xml"),
		"stored as a number":  workbook(t, `<row><c><v>NaN</v></c></row>`),
		"there is no column ": workbook(t, `<row><c r="AAAAAAAAAAAAAAA1"/></row>`),
	} {
		_, err := read(content, "")
		assert.NotNil(t, refusal.From(err), want)
		assert.ErrorContains(t, err, want)
	}

	echoes := workbook(t, strings.Repeat(`<row><c t="s"><v>0</v></c></row>`, 1400), "xl/t.xml", "<sst><si><t>"+varied.String()[:200_000]+"</t></si></sst>")
	book, err := sheet.Open(io.NewSectionReader(strings.NewReader(echoes), 0, int64(len(echoes))), "")
	require.NoError(t, err)
	for _, err = range book.Tables[0].Rows {
		continue
	}
	assert.True(t, refusal.Is(err, refusal.WorkbookTooLarge), err)
}

// FuzzWorkbook changes a workbook's XML before it is packed, since changed bytes of an archive only fail its checksum.
func FuzzWorkbook(f *testing.F) {
	f.Add(`<row r="3"><c r="B3" t="s"><v>0</v></c><c s="1"><v>46480.5</v></c><c s="2"><f>1</f><v>1.5E+3</v></c></row><row><c t="inlineStr"><is><t>_x0041_</t></is></c></row>`,
		`<si><r><t>Ana</t></r><rPh><t>a</t></rPh></si>`,
		`<numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts><cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs>`)
	f.Fuzz(func(t *testing.T, rows, texts, styles string) {
		lines, err := read(workbook(t, rows, "xl/t.xml", "<sst>"+texts+"</sst>", "xl/y.xml", "<styleSheet>"+styles+"</styleSheet>"), "")
		if err != nil {
			require.NotNil(t, refusal.From(err), "a fault, not a refusal: %v", err)
		}
		previous := 0
		for _, text := range lines {
			var line int
			_, err := fmt.Sscanf(text, "%d:", &line)
			require.NoError(t, err)
			require.Greater(t, line, previous)
			require.True(t, utf8.ValidString(text), "%q", text)
			previous = line
		}
	})
}

type cellReader interface {
	Study(sheet.Cell)
	Read(sheet.Cell) (string, error)
}

// first studies cells that have | between them, and gives the reading of the first, or its error.
func first(reader cellReader, cells string) string {
	texts := strings.Split(cells, "|")
	for _, text := range texts {
		reader.Study(sheet.Cell{Text: text})
	}
	value, err := reader.Read(sheet.Cell{Text: texts[0]})
	if err != nil {
		return err.Error()
	}
	return value
}

func TestNumbersAreReadInEitherStyleAndNeverGuessed(t *testing.T) {
	const ambiguous = `"1.500" is ambiguous: set the option decimal to point for 1.5, or comma for 1500`
	for _, c := range [][3]string{
		{"1.500,50", "", "1500.5"}, {"1,500.50", "", "1500.5"}, {"1\u202f500,5", "", "1500.5"}, {"1'500.50", "", "1500.5"},
		{"1.500.000", "", "1500000"}, {"1,50,000", "", "150000"}, {"0,500", "", "0.5"}, {"1500.000", "", "1500"}, {",5", "", "0.5"},
		{"Rp1.500,-", "", "1500"}, {"rp. 25", "", "25"}, {"25 IDR", "", "25"}, {"Rp -", "", "0"}, {"(Rp 5)", "", "-5"}, {"１２", "", "12"},
		{"1.500", "", ambiguous}, {"1.500|25|2.000", "", ambiguous}, {"1.500|2,5|2.5", "", ambiguous},
		{"1.500|2.000.000", "", "1500"}, {"1.500|2.25", "", "1.5"}, {"1.500", sheet.Comma, "1500"}, {"1.500|2,5", sheet.Point, "1.5"},
		{"12.50", sheet.Comma, `"12.50" cannot be read with the option decimal set to comma`},
		{"1e+05", "", "100000"}, {"1,5005E3", "", "1500.5"}, {"5.0E-01", "", "0.5"},
		{"2.50E+04", "", `"2.50E+04" may have lost digits in a spreadsheet: write it in full`},
		{"1.5E+11", "", `"1.5E+11" may have lost digits in a spreadsheet: write it in full`},
		{"$5", "", `"$5" is not a number`}, {"1,2,3", "", `"1,2,3" is not a number`}, {"1 2", "", `"1 2" is not a number`}, {"Rp", "", `"Rp" is not a number`},
	} {
		assert.Equal(t, c[2], first(sheet.NewNumbers(c[1], "IDR", "Rp", "Rp."), c[0]), c[0])
	}
}

func TestDatesAreReadInTheUsualSpellingsAndNeverGuessed(t *testing.T) {
	jakarta := time.FixedZone("WIB", 7*3600)
	for _, text := range []string{
		"2027-04-03", "2027/4/3", "2027.04.03", "20270403", "3 April 2027", "03-Apr-27", "Apr 3, 2027", "Saturday, April 3rd, 2027", "Sabtu, 3 Apr. 2027",
		"03APR2027", "2027年4月3日", "46480", "2027-04-03 00:00:00.000", "2027-04-03T23:59:59", "3/4/27|25/12/27", "4/3/2027 12:00:00 AM|12/25/2027",
		"03.04.2027|2027-01-13|31.01.2028",
	} {
		assert.Equal(t, "2027-04-03", first(sheet.NewDates(&sheet.Book{}, "", jakarta), text), text)
	}
	const ambiguous = `"03/04/2027" is ambiguous: set the option dates to dmy for 2027-04-03, or mdy for 2027-03-04`
	for _, c := range [][3]string{
		{"03/04/2027", "", ambiguous}, {"03/04/2027|13/01/2027|01/13/2027", "", ambiguous}, {"03/04/2027|25 Dec 2027", "", ambiguous},
		{"03/04/2027", sheet.MDY, "2027-03-04"}, {"27/04/03", sheet.YMD, "2027-04-03"}, {"2027-04-03", sheet.MDY, "2027-04-03"},
		{"04/04/2027", "", "2027-04-04"}, {"17 Agustus 2027", "", "2027-08-17"},
		{"27-12-31", "", `"27-12-31" is ambiguous: set the option dates to dmy for 2031-12-27, or ymd for 2027-12-31`},
		{"25/12/2027", sheet.MDY, `"25/12/2027" cannot be read with the option dates set to mdy`},
		{"2027-04-03 2:30 pm", "", "2027-04-03T07:30:00Z"}, {"2027-04-03T00:00:00Z", "", "2027-04-03T00:00:00Z"},
		{"2027-04-03 09:00:00+02", "", "2027-04-03T07:00:00Z"}, {"2027-04-03 25:00", "", `"2027-04-03 25:00" has a time of day that does not exist`},
		{"29/02/2027", "", `"29/02/2027" is not a date: write it as 2027-03-31`}, {"Apr 2027", "", `"Apr 2027" is not a date: write it as 2027-03-31`},
	} {
		assert.Equal(t, c[2], first(sheet.NewDates(&sheet.Book{}, c[1], jakarta), c[0]), c[0])
	}
	assert.Equal(t, "2027-04-03", first(sheet.NewDates(&sheet.Book{From1904: true}, "", jakarta), "45018"))
}

func TestGuardedTextIsNoFormulaUnderAnySeparatorAndReadsBack(t *testing.T) {
	formula := regexp.MustCompile(`(^|[;\t\n])[\s"]*[=+@＝-]`)
	rapid.Check(t, func(t *rapid.T) {
		text := strings.TrimSpace(rapid.StringOf(rapid.RuneFrom([]rune("=+-@＝'\";\t\n, a1"))).Draw(t, "text"))
		guarded := sheet.Guard(text)
		require.NotRegexp(t, formula, guarded)

		var file strings.Builder
		require.NoError(t, csv.NewWriter(&file).WriteAll([][]string{{"x", guarded}}))
		lines, err := read(file.String(), "")
		require.NoError(t, err)
		require.Equal(t, []string{"1:x|" + text}, lines)
	})
	assert.Equal(t, "Anne-Marie a@b.c O'Neil", sheet.Guard("Anne-Marie a@b.c O'Neil"))
}
