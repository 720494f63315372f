package console

import (
	"net/url"
	"slices"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/records/export"
)

var (
	exportKinds = []alternative{
		{"customers", "Customers, to move or leave"}, {"balances", "Balances"}, {"transactions", "Transactions"},
		{"summary", "Loyalty summary"}, {"journal", "Journal"},
		{"withdrawals", "Withdrawals"}, {"gift-cards", "Gift cards, without their codes"}, {"audit-log", "Audit log"},
	}
	exportFormats = []alternative{{export.CSV, "CSV, for programs"}, {export.XLSX, "xlsx, for spreadsheets"}}
)

// exports reports whether the program has anything for a kind of file.
func (v *visit) exports(kind string) bool {
	return (kind != "withdrawals" || paysOut(v.Rules)) && (kind != "gift-cards" || hasGiftCards(v.Rules))
}

// download serves one form with a button for each kind, so it passes on only the filters that the kind takes.
func download(v *visit) error {
	kind := v.query("kind")
	filter := func(name string) string {
		return either(slices.Contains(export.Filters(kind), name), v.query(name), "")
	}
	err := v.Export(kind, export.Query{From: filter("from"), To: filter("to"), Asset: filter("asset"), Format: v.query("format"), BOM: true})
	if err == nil {
		return nil
	}
	v.refused, v.page.path = edge.Explain(v.Gin, err), "/imports"
	return showImports(v)
}

// exportForm shows its mistakes if it was the form that was sent.
func (v *visit) exportForm() ui.Form {
	f := ui.Form{ID: "export", Sent: url.Values{}, In: v.In}
	if v.action == "" && v.refused != nil {
		f.Sent, f.Refused = v.Gin.Request.URL.Query(), v.refused
	}
	return f
}
