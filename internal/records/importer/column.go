package importer

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/models"
)

// column is one column of a file, with what it claims to hold.
type column struct {
	meaning
	index   int
	heading string
	words   words
	// name is what an option calls it: its heading or, if that is not its alone, its number.
	name string
	// read marks a column that has its field, and asked one that a question is about.
	read, asked bool
	values      profile
}

func (c *column) String() string {
	if c.name != c.heading {
		return strings.TrimPrefix(sheet.Quote(c.heading)+" "+c.name, `"" `)
	}
	return sheet.Quote(c.heading)
}

// as is the option that gives the column a field.
func (c *column) as(field string) string { return "column=" + c.name + "=" + field }

// stated reports whether an option or a known layout says what the column holds.
func (c *column) stated() bool { return c.sureness >= byLayout }

// arrange finds what each column claims to hold, and gives each field to the surest claim.
func (p *parser) arrange() {
	const longestName = 100
	copies, surest := map[string]int{}, map[string]int{}
	for _, cell := range p.header.Cells {
		copies[plain(cell.Text)]++
	}
	for i, cell := range p.header.Cells {
		c := &column{index: i, heading: cell.Text, name: cell.Text, words: wordsOf(cell.Text)}
		if name := plain(c.heading); name == "" || copies[name] > 1 || len(c.heading) > longestName || !printable(c.heading) || columnNumber.MatchString(c.heading) {
			c.name = fmt.Sprintf("#%d", i+1)
		}
		c.meaning = p.claim(c)
		p.columns, surest[c.field] = append(p.columns, c), max(surest[c.field], c.sureness)
	}
	p.fields = map[string]*column{}
	for _, c := range p.columns {
		taken := p.has(c.field) && !slices.Contains(sharedFields, c.field)
		if c.field != "" && c.field != fieldIgnore && !taken && (c.sureness == surest[c.field] || slices.Contains(sharedFields, c.field)) {
			p.give(c, c.field)
		}
	}
}

func (p *parser) claim(c *column) meaning {
	m, held := p.words.meaningOf(c.heading), p.layout.holds(c.heading)
	if field, ok := p.words.placed[c.index]; ok {
		return meaning{field, byOption}
	}
	if m.sureness == byOption || held == "" {
		return m
	}
	if held == "points" || held == "money" {
		assets := p.words.assetsOfKind(held == "money")
		if slices.Contains(assets, p.options.Asset) {
			assets = []string{p.options.Asset}
		}
		if len(assets) != 1 {
			return m
		}
		held = own(assets[0], fieldBalance)
	}
	return meaning{held, byLayout}
}

func (p *parser) give(c *column, field string) {
	c.field, c.read, p.fields[field] = field, true, c
}

func (p *parser) has(field string) bool { return p.fields[field] != nil }

// where lists the columns that pass a test.
func (p *parser) where(test func(*column) bool) []*column {
	return slices.DeleteFunc(slices.Clone(p.columns), func(c *column) bool { return !test(c) })
}

// holding lists the columns that are read as a field.
func (p *parser) holding(field string) []*column {
	return p.where(func(c *column) bool { return c.read && c.field == field })
}

// leftOut lists the columns that are not read, though nothing says to ignore them and no question is about them yet.
func (p *parser) leftOut() []*column {
	return p.where(func(c *column) bool { return !c.read && !c.asked && c.field != fieldIgnore })
}

// doubtTies asks about each field that two columns claim as surely.
func (p *parser) doubtTies() {
	for _, first := range p.where(func(c *column) bool { return c.read && !c.asked && !slices.Contains(sharedFields, c.field) }) {
		if tied := p.where(func(c *column) bool { return c.meaning == first.meaning }); len(tied) > 1 {
			p.askWhich(tied, first.field)
		}
	}
}

// askWhich offers each rival for a field. For a balance it offers only those that can be one, and of them the firm.
func (p *parser) askWhich(rivals []*column, field string) {
	fit := slices.Clone(rivals)
	if isBalance(field) {
		fit = slices.DeleteFunc(fit, func(c *column) bool { return p.unfit(c) != "" })
		if slices.ContainsFunc(fit, (*column).firm) {
			fit = slices.DeleteFunc(fit, func(c *column) bool { return !c.firm() })
		}
	}
	var options []string
	for _, c := range fit {
		if c.sureness != byOption {
			options = append(options, c.as(field))
		}
	}
	if len(options) == 0 {
		p.ask(rivals, nil, "both %s and %s are given as the %s: choose one", rivals[0], rivals[1], field)
	} else {
		p.ask(rivals, options, "both %s and %s could be the %s", rivals[0], rivals[1], field)
	}
}

// noteColumns names the columns that were left out, and the options that name no column.
func (p *parser) noteColumns() {
	var left []string
	unused := maps.Clone(p.words.chosen)
	for _, c := range p.columns {
		delete(unused, plain(c.heading))
		delete(unused, plain(aside.ReplaceAllString(c.heading, "")))
		if !c.read && c.field != fieldIgnore && c.heading != "" {
			left = append(left, c.heading)
		}
	}
	if len(left) > 0 {
		p.note("These columns were left out: %s.", quoted(left))
	}
	if len(unused) > 0 {
		p.note("The option column names headings that the file does not have: %s.", quoted(slices.Sorted(maps.Keys(unused))))
	}
}

// reading says how the file was read.
func (p *parser) reading() models.ImportLayout {
	reading := models.ImportLayout{Name: p.layout.Name, KeyedBy: cmp.Or(p.keyedBy, p.words.key)}
	for _, c := range p.where(func(c *column) bool { return c.read }) {
		reading.Columns = append(reading.Columns, models.ImportColumn{Number: c.index + 1, Heading: clip(c.heading), Field: c.field})
	}
	return reading
}
