package importer

import (
	"cmp"
	"fmt"
	"io"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/models"
)

// File is text as a file to import.
func File(content string) *io.SectionReader {
	return io.NewSectionReader(strings.NewReader(content), 0, int64(len(content)))
}

func shop(t testing.TB) *program.Program {
	source, err := program.Preset("shop")
	require.NoError(t, err)
	rules, err := program.Parse(source)
	require.NoError(t, err)
	return rules
}

func parse(rules *program.Program, content string, options Options) (lines []line, _ error) {
	options.Kind = cmp.Or(options.Kind, models.ImportCustomers)
	book, err := sheet.Open(File(content), options.Encoding)
	if err != nil {
		return nil, err
	}
	defer book.Close()
	p, err := newParser(rules, time.Date(2027, 1, 15, 0, 0, 0, 0, time.UTC), book, options)
	if err == nil {
		err = p.settle(func() error { return nil })
	}
	if err != nil {
		return nil, err
	}
	for l, err := range p.lines() {
		if err != nil {
			return nil, err
		}
		lines = append(lines, l)
	}
	return lines, nil
}

// describe writes what a file was read as: its entries and problems, or why it was refused.
func describe(t *testing.T, content string, options Options) string {
	return describeUnder(shop(t), content, options)
}

func describeUnder(rules *program.Program, content string, options Options) string {
	lines, err := parse(rules, content, options)
	if err != nil {
		return err.Error()
	}
	var out []string
	for _, l := range lines {
		for _, e := range l.entries {
			words := []string{e.Subject, *cmp.Or(e.Name, new("")), *cmp.Or(e.Phone, new("")), *cmp.Or(e.Email, e.PaymentType, new("")), e.Asset, "", e.Expiry}
			if e.Amount != nil {
				words[5] = e.Amount.String()
			}
			out = append(out, strings.Join(strings.Fields(strings.Join(words, " ")), " "))
		}
		for _, cause := range Causes(models.ImportBadRow{Line: int64(l.Line), Problems: l.problems}) {
			out = append(out, cause.String())
		}
	}
	return strings.Join(out, "\n")
}

const clean = `customer_id,name,phone,asset,balance,expires_at
007,José Müller,+12025550143,credit,1500.50,2037-04-03
008,Zoë,+442079460958,coins,25000,2037-12-25
`

func encoded(t testing.TB, in encoding.Encoding, text string) string {
	text, err := in.NewEncoder().String(text)
	require.NoError(t, err)
	return text
}

// excel writes the clean rows with the types and formats of a workbook, beside other sheets.
func excel(t testing.TB, otherHeader string) string {
	f := excelize.NewFile()
	require.NoError(t, f.SetSheetRow("Sheet1", "A1", &[]any{otherHeader}))
	_, err := f.NewSheet("Members")
	require.NoError(t, err)
	for cell, row := range map[string][]any{
		"B1": {"Balances at year end"},
		"B3": {"Customer ID", "Name", "Phone", "Coins", "Store credit", "Expires"},
		"B4": {7, "José Müller", 2025550143, nil, 1500.5, time.Date(2037, 4, 3, 0, 0, 0, 0, time.UTC), nil, "ask Bo"},
		"B6": {"008", "Zoë", "+44 20 7946 0958", 25000, 0, "25/12/2037"},
		"B7": {"Total", nil, nil, 25000, 1500.5},
	} {
		require.NoError(t, f.SetSheetRow("Members", cell, &row))
	}
	padded, err := f.NewStyle(&excelize.Style{CustomNumFmt: new("000")})
	require.NoError(t, err)
	require.NoError(t, f.SetCellStyle("Members", "B4", "B4", padded))
	file, err := f.WriteToBuffer()
	require.NoError(t, err)
	return file.String()
}

func savedWays(t testing.TB) map[string]string {
	with := func(oldAndNew ...string) string { return strings.NewReplacer(oldAndNew...).Replace(clean) }
	return map[string]string{
		"clean":             clean,
		"BOM and CRLF":      "\ufeff" + with("\n", "\r\n"),
		"UTF-16 with tabs":  encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), with(",", "\t")),
		"Windows-1252":      encoded(t, charmap.Windows1252, clean),
		"decomposed":        with("é", "e\u0301"),
		"continental":       "sep=;\n" + with(",", ";", "1500.50", "1.500,50", "25000", "25.000", "2037-04-03", "03.04.2037", "2037-12-25", "25.12.2037"),
		"American":          with("1500.50", `"$1,500.50"`, "25000", `"25,000"`, "2037-04-03", "4/3/37", "2037-12-25", "12/25/37", "+12025550143", "(202) 555-0143"),
		"headings":          with("customer_id", " Customer ID ", "name", "FULL NAME", "balance", "Opening-Balance", "expires_at", "Expiry (y-m-d)", "credit", "Store Credit"),
		"title and gaps":    "Members, by name\nPrinted today,,\n\n" + with("\n", "\n,,,,,\n\n"),
		"pages and a total": with("008", "customer_id,name,phone,asset,balance,expires_at\n008") + ",Grand total,,,26500.50\n",
		"other columns":     with("customer_id", ",id,customer_id", "007", "0,1,007", "008", "1,2,008"),
		"kept as text":      with("007", `="007"`, "008", "'008", "+1", "'+1"),
		"xlsx":              excel(t, "Notes"),
	}
}

func TestFilesAsPeopleSaveThemAreReadLikeTheCleanOne(t *testing.T) {
	for way, content := range savedWays(t) {
		assert.Equal(t, "007 José Müller +12025550143 credit 1500.5 2037-04-03\n008 Zoë +442079460958 coins 25000 2037-12-25", describe(t, content, Options{}), way)
	}
}

func TestWhatAFileLeavesOpenIsReportedWithTheOptionThatSettlesIt(t *testing.T) {
	for _, c := range []struct {
		content, says string
		options       Options
		want          string
	}{
		{"id,coins\na,1.500", "line 2: coins_balance: \"1.500\" is ambiguous: set the option decimal", Options{Decimal: "comma"}, "a coins 1500"},
		{"id,coins,expiry\na,1,03/04/2037", "line 2: expires_at: \"03/04/2037\" is ambiguous: set the option dates", Options{Dates: "mdy"}, "a coins 1 2037-03-04"},
		{"id,balance\na,1", "set the option asset to coins or credit", Options{Asset: "credit"}, "a credit 1"},
		{"Card,coins\na,1", `only "Card", "coins": add a header, or set the option column`, Options{Columns: []string{"card=customer_id"}}, "a coins 1"},
		{"id,Total coins\na,1", `set the option column to "Total coins=coins_balance"`, Options{Columns: []string{"Total coins=coins"}}, "a coins 1"},
		{"id,coins,Expiring on\na,1,x", `"Expiring on=ignore"`, Options{Columns: []string{"Expiring on=ignore"}}, "a coins 1"},
		{"id,coins expiry,credit,Credit expiring\na,,1,never", `"Credit expiring=expires_at" or`, Options{Columns: []string{"Credit expiring=credit_expires_at"}}, "a credit 1 never"},
		{"id,tel,mobile\na,1,2025550143", `both "tel" and "mobile" could be the phone`, Options{Columns: []string{"mobile=phone"}}, "a +12025550143"},
		{"id,name\na,\xc8\xe2\xe0\xed", "set the option encoding", Options{Encoding: "cp1251"}, "a Иван"},
		{excel(t, "ID"), `set the option sheet to "Sheet1" or "Members"`, Options{Sheet: "members"}, describe(t, clean, Options{})},
	} {
		assert.Contains(t, describe(t, c.content, Options{}), c.says)
		assert.Equal(t, c.want, describe(t, c.content, c.options))
	}
}

func TestEveryBadRowHasItsLineAndCause(t *testing.T) {
	assert.Equal(t, `line 2: customer_id: is required
line 3: balance: must not be negative
line 4: balance: must be a whole number
line 5: balance: "n/a" is not a number
line 6: asset: "gold" must be one of: coins, credit
line 7: phone: must be a phone number; outside US, begin it with + and the country code
line 7: expires_at: "31/02/2037" is not a date: write it as 2027-03-31
line 8: customer_id: "1.23457E+11" has lost digits in a spreadsheet: format the column as text, and fill it again
line 9: has 6 values, and the header has 5: put quotation marks around a value that contains ','
line 10: customer_id: is the spreadsheet error "#N/A"
line 11: customer_id: must be a customer's own ID, not "me"
line 12: customer_id: "Subtotal" looks like a total or a remark, not an ID: remove the row
fine coins 1 never
42
line 15: customer_id: "End of report" looks like a total or a remark, not an ID: remove the row`, describe(t, `id,phone,asset,expiry,balance
,,coins,,1
a,,coins,,-1
b,,coins,,1.5
c,n/a,coins,,n/a
d,,gold,,1
e,12,coins,31/02/2037,1
1.23457E+11,,coins,,1
f,,coins,,1,500
#N/A,,coins,,1
me,,coins,,1
Subtotal,,coins,,9
fine,NULL,coins,9999-12-31,1,
42.0,,coins,,0
End of report`, Options{}))
	assert.Equal(t, `line 2: coins_balance: "x" is not a number
line 2: expires_at: "z" is not a date: write it as 2027-03-31
line 2: credit_balance: "y" is not a number`, describe(t, "id,coins,credit,expiry\na,x,y,z", Options{}))
	assert.Contains(t, describe(t, "id,coins,note\na,1,500,", Options{}), "line 2: has 4 values")
	assert.Contains(t, describe(t, "id,coins\n\n", Options{}), "line 1: is a header with no rows")
}

func TestPricesAreRead(t *testing.T) {
	assert.Equal(t, `mug points 1500
cap 20
pen currency
line 5: point_price: is required
line 6: payment_type: must be one of: currency, points, both
line 7: point_price: must be more than zero`,
		describe(t, "Variant;Coin price;Payment type\nmug;1 500;Points\ncap;20\npen;;currency\nbag;;both\nhat;1;gold\nbox;0;", Options{Kind: models.ImportPrices}))
}

// FuzzParse requires that any bytes are either refused, or give lines that the database will accept.
func FuzzParse(f *testing.F) {
	for _, content := range savedWays(f) {
		f.Add(content, uint8(0))
	}
	f.Add("variant,coins,payment\nmug,\"1,500\",both", uint8(3))
	f.Add("id,credit,expiry,role,tier,verified\na,(USD 1'000.5),\"Apr 3rd, 2037 2:30 pm +07:00\",both,gold,yes", uint8(4))
	for _, c := range misleading {
		f.Add(c.file, uint8(0))
	}
	rules := shop(f)
	f.Fuzz(func(t *testing.T, content string, choice uint8) {
		lines, err := parse(rules, content, Options{
			Kind:    []string{models.ImportCustomers, models.ImportPrices}[choice&1],
			Decimal: []string{"", "point", "comma"}[choice>>1%3], Dates: []string{"", "dmy", "mdy", "ymd"}[choice>>6],
		})
		if err != nil {
			require.NotNil(t, refusal.From(err), "a fault, not a refusal: %v", err)
		}
		previous := 0
		for _, l := range lines {
			require.Greater(t, l.Line, previous)
			previous = l.Line
			require.False(t, len(l.entries) > 0 && len(l.problems) > 0)
			stored := fmt.Sprint(l.problems)
			for _, e := range l.entries {
				require.NoError(t, check.ID("id", e.Subject))
				stored += *cmp.Or(e.Name, new(""))
				if e.Amount != nil {
					require.True(t, amount.Fits(*e.Amount, rules.Assets[cmp.Or(e.Asset, "coins")].Places), e.Amount)
				}
			}
			require.True(t, utf8.ValidString(stored) && !strings.ContainsRune(stored, 0), "%q", stored)
			require.NoError(t, new(fingerprint).add(l.entries))
		}
	})
}
