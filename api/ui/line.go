package ui

import (
	"cmp"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/models"
)

// LineName is what a line of an order is called. One with no name goes by its variant.
func (f Format) LineName(name, variantID string) string {
	if name == "" && variantID == item.CardVariant {
		return f.term("card_line")
	}
	return cmp.Or(name, variantID)
}

// Goods is such as 2 × Latte.
func (f Format) Goods(quantity int64, name, variantID string) string {
	return f.Number(decimal.NewFromInt(quantity)) + " × " + f.LineName(name, variantID)
}

// EarnedBy names the rule behind a part of what an order earned.
func (f Format) EarnedBy(by models.EarnedBy) string { return f.ruleName(by.Rule, by.Name) }

func (f Format) ruleName(kind, name string) string { return Capital(f.term("by_"+kind, "name", name)) }

// Gave is how much a rule gave. An event may have lowered it.
func (f Format) Gave(by models.EarnedBy) string {
	return f.Signed(by.Asset, by.Amount) + " " + f.Asset(by.Asset).NameFor(by.Amount.Abs(), f.In)
}

// Itemised reports whether rules say more than an order's earnings alone do.
func Itemised(rules []models.EarnedBy) bool {
	return slices.ContainsFunc(rules, func(by models.EarnedBy) bool { return by.Rule != models.ByRate })
}
