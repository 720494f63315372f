package importer

import (
	"cmp"
	_ "embed" // For the layouts.
	"slices"

	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/models"
)

//go:embed layouts.yaml
var layoutsFile []byte

var layouts = load[[]layout](layoutsFile)

// What a layout's rows are, if they are not customers.
const (
	rowsOfLots         = "lots"
	rowsOfCards        = "cards"
	rowsOfTransactions = "transactions"
)

// layout is how one product writes a file. The zero value is of a file from nowhere known.
type layout struct {
	Name string
	// Kind is that of the import, if it is not customers.
	Kind    string
	KnownBy []string `yaml:"known_by"`
	Rows    string
	Columns map[string]string
	// Ours marks Scrip's own exports, whose values are exact: a customer may be called NULL or Total.
	Ours bool
	Note string
}

func layoutOf(kind string, header sheet.Row) layout {
	headings := map[string]bool{}
	for _, cell := range header.Cells {
		headings[plain(cell.Text)] = true
	}
	for _, l := range layouts {
		if cmp.Or(l.Kind, models.ImportCustomers) == kind && !slices.ContainsFunc(l.KnownBy, func(heading string) bool { return !headings[plain(heading)] }) {
			return l
		}
	}
	return layout{}
}

// holds is what the layout keeps under a heading, or nothing if it is silent.
func (l layout) holds(heading string) string {
	for known, field := range l.Columns {
		if plain(known) == plain(heading) {
			return field
		}
	}
	return ""
}

// inParts reports whether a customer's rows are known to be separate parts of their balance.
func (l layout) inParts() bool { return l.Rows == rowsOfLots || l.Rows == rowsOfCards }
