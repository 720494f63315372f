package console

import (
	"maps"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/records/export"
	"github.com/scrip-ledger/scrip/internal/records/report"
)

// mostEntriesShown bounds the page. A download has them all.
const mostEntriesShown = 200

var journalFormats = []ui.Option{{Value: export.CSV, Label: "CSV"}, {Value: export.XLSX, Label: "xlsx"}, {Value: export.Hledger, Label: "hledger"}}

var journalMovements = map[string]phrase{
	program.Opening: "Opening", program.Issued: "Issued", program.Sold: "Sold", program.Refunded: "Refunded", program.Redeemed: "Redeemed",
	program.Expired: "Expired", program.TakenBack: "Taken back", program.Converted: "Converted", program.PaidOut: "Paid out",
	program.WrittenOff: "Written off", program.Revalued: "Revalued",
}

func journalRoutes(r routes) { r.page("/journal", tenant.Oversee, showJournal) }

func showJournal(v *visit) error {
	journal, err := report.Read(v, v.Scope, report.Query{From: v.query("from"), To: v.query("to"), Asset: v.query("asset")}, report.Journalise)
	if err != nil {
		return err
	}
	return v.render(v.say("Journal"), journalPage(v, journal))
}

type accountTotal struct {
	name          string
	debit, credit decimal.Decimal
}

// byAccount sums a journal's entries for each account, and for all of them.
func byAccount(j *report.Journal) (accounts []accountTotal, all decimal.Decimal) {
	totals := map[string]accountTotal{}
	for _, entry := range j.Entries {
		debited, credited := totals[entry.Debit], totals[entry.Credit]
		totals[entry.Debit] = accountTotal{entry.Debit, debited.debit.Add(entry.Amount), debited.credit}
		totals[entry.Credit] = accountTotal{entry.Credit, credited.debit, credited.credit.Add(entry.Amount)}
		all = all.Add(entry.Amount)
	}
	for _, name := range slices.Sorted(maps.Keys(totals)) {
		accounts = append(accounts, totals[name])
	}
	return accounts, all
}

func latestEntries(j *report.Journal) []report.JournalEntry {
	return j.Entries[max(0, len(j.Entries)-mostEntriesShown):]
}
