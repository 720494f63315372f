package console

import (
	"cmp"
	"slices"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/staff"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/records/export"
	"github.com/scrip-ledger/scrip/models"
)

// This file is what the pages that narrow a long list share: the transactions, the audit log and the overview.

// narrowing is whom a list can be narrowed to.
type narrowing struct {
	// customerID is whom the query names, or the only one that its search finds.
	customerID string
	// candidates are whom the search finds, if that is nobody or several. The list then waits for a choice.
	candidates *store.Page[customer.Member]
	staff      []models.Staff
}

func (v *visit) narrowing() (n narrowing, err error) {
	if n.staff, err = staff.All(v.Read()); err != nil {
		return n, err
	}
	if n.customerID = v.query("customer"); v.query("q") == "" {
		return n, nil
	}
	exact, err := customer.Identify(v.Read(), []string{v.query("q")})
	if err != nil {
		return n, err
	} else if len(exact[0]) == 1 {
		n.customerID = exact[0][0].ID
		return n, nil
	}
	found, err := customer.List(v.Read(), customer.Search{Query: v.query("q"), Paging: store.Paging{Limit: 10}})
	if len(found.Data) == 1 {
		n.customerID = found.Data[0].ID
	} else {
		n.customerID, n.candidates = "", &found
	}
	return n, err
}

func (v *visit) staffField(label phrase, n narrowing) ui.Field {
	options := []ui.Option{{Label: v.say("Anyone")}}
	for _, person := range n.staff {
		namesake := slices.ContainsFunc(n.staff, func(other models.Staff) bool { return other.Name == person.Name && other.ID != person.ID })
		options = append(options, ui.Option{Value: person.ID.String(), Label: either(namesake, person.Name+" ("+person.Email+")", person.Name)})
	}
	return ui.Field{Name: "staff", Label: v.say(label), Options: options}
}

// branchFilter offers the listed branches, and then any others that were used. It has no options if there are none.
func (v *visit) branchFilter(used []string) ui.Field {
	options := v.branchOptions("All branches")
	for _, id := range append(slices.Clip(used), v.query("branch")) {
		if id != "" && options == nil {
			options = []ui.Option{{Label: v.say("All branches")}}
		}
		options = including(options, id, id)
	}
	return ui.Field{Name: "branch", Label: v.say("Branch"), Options: options}
}

// including adds a value that some options lack, so that a filter never hides what it is set to.
func including(options []ui.Option, value, label string) []ui.Option {
	if value == "" || slices.ContainsFunc(options, func(option ui.Option) bool { return option.Value == value }) {
		return options
	}
	return append(options, ui.Option{Value: value, Label: cmp.Or(label, value)})
}

// excuse keeps the page if it is a filter that is wrong, so that the filter can be put right.
func (v *visit) excuse(err error) error {
	if !refusal.Is(err, refusal.InvalidRequest) && !refusal.Is(err, refusal.UnknownAsset) {
		return err
	}
	v.refused = edge.Explain(v.Gin, err)
	return nil
}

// checkedFilters is filters, with any mistake beside its field.
func (v *visit) checkedFilters() ui.Form {
	f := v.filters()
	f.Refused = v.refused
	return f
}

// isNarrowed reports whether any filter is set.
func (v *visit) isNarrowed() bool {
	for name, values := range v.Gin.Request.URL.Query() {
		if name != "cursor" && name != "lang" && values[0] != "" {
			return true
		}
	}
	return false
}

// downloadLink is the address of all that the page lists, as a spreadsheet.
func (v *visit) downloadLink(n narrowing) string {
	return address(v.page.path+".xlsx", v.Gin.Request.URL.Query(), []string{"cursor", "", "q", "", "customer", n.customerID})
}

func (v *visit) downloadList(kind string, query export.Query) error {
	query.From, query.To, query.CustomerID, query.Format = v.query("from"), v.query("to"), v.query("customer"), export.XLSX
	return v.Export(kind, query)
}
