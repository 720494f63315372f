package model

import (
	"fmt"
	"strings"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
)

// journalEndsAtTheLiability adds up every entry that the journal has made to what is owed.
func (r *run) journalEndsAtTheLiability() {
	journal, owed := r.Manager.Get("/v1/reports/journal").Is(200), decimal.Zero
	entries, _ := journal.At("entries").([]any)
	for _, listed := range entries {
		entry, _ := listed.(map[string]any)
		money := decimal.RequireFromString(fmt.Sprint(entry["amount"]))
		if assert.NotEmpty(r.t, entry["movement"]); strings.HasPrefix(fmt.Sprint(entry["debit"]), "liabilities:") {
			money = money.Neg()
		}
		owed = owed.Add(money)
	}
	r.Manager.Get("/v1/reports/summary").Has(`{"liability": %q}`, owed)
}
