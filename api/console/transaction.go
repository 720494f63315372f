package console

import (
	"slices"
	"strings"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/records/export"
	"github.com/scrip-ledger/scrip/internal/records/report"
	"github.com/scrip-ledger/scrip/internal/value/conversion"
	"github.com/scrip-ledger/scrip/models"
)

func transactionRoutes(r routes) {
	r.page("/transactions", tenant.Oversee, showTransactions)
	r.page("/transactions.xlsx", tenant.Export, downloadTransactions)
	r.page("/reward", tenant.Credit, showReward).
		repeatable("preview", tenant.Credit, previewReward).
		repeatable("edit", tenant.Credit, showReward).
		action("confirm", tenant.Credit, confirmReward)
}

func (v *visit) transactionFilter() ledger.Filter {
	places := either(v.query("asset") == "", amount.MaxPlaces, v.Asset(v.query("asset")).Places)
	return ledger.Filter{
		Asset: v.query("asset"), Type: v.query("type"), Direction: v.query("direction"), From: v.query("from"), To: v.query("to"),
		MinAmount: string(v.Rules.ReadTyped(v.query("min_amount"), places)), BranchID: v.query("branch"), Event: v.query("event"),
		Actor: either(v.query("staff") == "", "", "staff:"+v.query("staff")),
	}
}

func showTransactions(v *visit) error {
	branches, err := report.Read(v, v.Scope, report.Query{}, report.BranchesUsed)
	if err != nil {
		return err
	}
	var lines store.Page[ledger.Line]
	n, err := v.narrowing()
	if err == nil && n.candidates == nil {
		lines, err = ledger.History(v.Read(), n.customerID, v.transactionFilter(), v.paging())
	}
	if err := v.excuse(err); err != nil {
		return err
	}
	return v.render(v.say("Transactions"), transactionsPage(v, n, branches, lines))
}

func downloadTransactions(v *visit) error {
	f := v.transactionFilter()
	return v.downloadList("transactions", export.Query{
		Asset: f.Asset, Type: f.Type, Direction: f.Direction, MinAmount: f.MinAmount, BranchID: f.BranchID, Actor: f.Actor, Event: f.Event,
	})
}

// kinds groups the types of entry as the reports do.
var kinds = []struct {
	label phrase
	types []string
}{
	{"All kinds", nil},
	{"Earnings", []string{models.TypeEarn, models.TypeAction, models.TypeSale}},
	{"Bonuses", []string{models.TypeBonus}},
	{"Gifts and opening balances", []string{models.TypeGrant}},
	{"Top-ups and cards sold", []string{models.TypeTopup}},
	{"Spending", []string{models.TypeRedeem, models.TypeSpend}},
	{"Refunds", []string{models.TypeReturn, models.TypeTakeBack, models.TypeIssue}},
	{"Adjustments and reversals", []string{models.TypeAdjust, models.TypeReversal}},
	{"Expired", []string{models.TypeExpire}},
	{"Conversions", []string{models.TypeConvert}},
	{"Withdrawals", []string{models.TypeWithdraw}},
	{"Transfers", []string{models.TypeTransfer}},
}

func (v *visit) kindField() ui.Field {
	var options []ui.Option
	for _, kind := range kinds {
		options = append(options, ui.Option{Value: strings.Join(kind.types, ","), Label: v.say(kind.label)})
	}
	return ui.Field{Name: "type", Label: v.say("Kind"), Options: including(options, v.query("type"), v.word(v.query("type")))}
}

// purpose says what a line was for, with people's names in place of their IDs.
func (v *visit) purpose(line ledger.Line) string {
	line.Reason, line.Message = "", "" // They are shown beneath, each with who reads it.
	if from, to, isPair := strings.Cut(line.ReferenceID, " → "); isPair && line.Type == models.TypeTransfer && line.ReferenceType == "customers" {
		return v.say("Transferred from %s to %s", v.named(from), v.named(to))
	}
	return line.Describe(v.In)
}

// rate tells both sides of a conversion, and the rate between them. It is empty for any other line.
func (v *visit) rate(line ledger.Line) string {
	if line.Type != models.TypeConvert || line.Rate == nil {
		return ""
	}
	id, _ := uuid.Parse(line.ReferenceID)
	c, err := conversion.Get(v.Read(), id)
	if err != nil {
		return v.say("At a rate of %s", v.Number(*line.Rate))
	}
	return v.say("%s for %s, at a rate of %s", v.Amount(c.FromAsset, c.Debited), v.Amount(c.ToAsset, c.Credited), v.Number(c.Rate))
}

// source is the page of what made a line, or empty.
func (v *visit) source(line ledger.Line) string {
	switch {
	case line.ReferenceType == "order":
		return link("/order", "id", line.ReferenceID)
	case line.Type == models.TypeWithdraw && v.can(tenant.Decide):
		return link("/withdrawal", "id", line.ReferenceID)
	default:
		return ""
	}
}

// dotted joins the texts that are not empty.
func dotted(texts ...string) string {
	return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return text == "" }), " · ")
}
