package export

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/records/report"
)

// journalLine is one side of an entry. Its amount is negative for a credit.
type journalLine struct {
	report.JournalEntry
	account string
	amount  decimal.Decimal
}

func sides(entry report.JournalEntry) []journalLine {
	return []journalLine{{entry, entry.Debit, entry.Amount}, {entry, entry.Credit, entry.Amount.Neg()}}
}

// journalNumber is the same for all of a day's lines, and in every export, so that a package can refuse a day that it has.
func journalNumber(date string) string { return "SCRIP-" + strings.ReplaceAll(date, "-", "") }

// describe is such as "Taken back: points". An asset's code, unlike its name, is safe in any format.
func describe(entry report.JournalEntry) string {
	return strings.ToUpper(entry.Movement[:1]) + strings.ReplaceAll(entry.Movement[1:], "_", " ") + ": " + entry.Asset
}

func journal(ctx context.Context, scope *tenant.Scope, q Query, o *output) error {
	j, err := report.Read(ctx, scope, report.Query{From: q.From, To: q.To, Asset: q.Asset}, report.Journalise)
	if err != nil {
		return err
	} else if q.Format == Hledger {
		return writeHledger(o.out, j)
	}
	var lines []journalLine
	for _, entry := range j.Entries {
		lines = append(lines, sides(entry)...)
	}
	money := func(amount decimal.Decimal) sheet.Cell {
		return sheet.Cell{Text: amount.StringFixed(j.Places), Number: true}
	}
	ifPositive := func(amount decimal.Decimal) any {
		if amount.IsPositive() {
			return money(amount)
		}
		return nil
	}
	type line = journalLine
	return writeTable(o, []column[line]{
		{"date", func(l line) any { return l.Date }},
		{"journal_no", func(l line) any { return journalNumber(l.Date) }},
		{"account", func(l line) any { return l.account }},
		{"description", func(l line) any { return describe(l.JournalEntry) }},
		{"debit", func(l line) any { return ifPositive(l.amount) }},
		{"credit", func(l line) any { return ifPositive(l.amount.Neg()) }},
		{"amount", func(l line) any { return money(l.amount) }},
		{"currency", func(line) any { return j.Currency }},
		{"movement", func(l line) any { return l.Movement }},
		{"asset", func(l line) any { return l.Asset }},
		{"units", func(l line) any { return l.Units }},
		{"narration", func(line) any { return "Loyalty and store credit. " + j.Basis }},
	}, func(store.Paging) (store.Page[line], error) { return store.Page[line]{Data: lines}, nil })
}

const (
	broughtForward = "Brought forward"
	// forwardAccount is posted to only if the file is read without those of the periods before it.
	forwardAccount = "equity:brought forward"
	closingCheck   = "Closing balances"
)

// writeHledger declares all that it uses, so that it passes the strict checks. It ends by asserting the liabilities.
func writeHledger(to io.Writer, j *report.Journal) error {
	out := bufio.NewWriter(to)
	say := func(format string, args ...any) { _, _ = fmt.Fprintf(out, format+"\n", args...) } // Flush reports the error.
	money := func(amount decimal.Decimal) string { return amount.StringFixed(j.Places) + " " + j.Currency }
	carried := slices.ContainsFunc(j.Liabilities, func(balance report.AccountBalance) bool { return !balance.Opening.IsZero() })

	accounts, payees := []string{}, []string{closingCheck}
	if carried {
		accounts, payees = append(accounts, forwardAccount), append(payees, broughtForward)
	}
	for _, entry := range j.Entries {
		accounts, payees = append(accounts, entry.Debit, entry.Credit), append(payees, describe(entry))
	}
	say("; Loyalty and store credit, from %s to %s.\n; %s.\n", j.FirstDay, j.LastDay, j.Basis)
	say("decimal-mark .\ncommodity 1000.%s %s\n", strings.Repeat("0", int(j.Places)), j.Currency)
	for _, balance := range j.Liabilities {
		say("account %s  ; type: L", balance.Account)
		accounts = slices.DeleteFunc(accounts, func(account string) bool { return account == balance.Account })
	}
	for _, account := range distinct(accounts) {
		say("account %s", account)
	}
	for _, payee := range distinct(payees) {
		say("payee %s", payee)
	}

	if carried {
		say("\n%s %s", j.FirstDay, broughtForward)
		for _, balance := range j.Liabilities {
			say("    %-40s  = %s", balance.Account, money(balance.Opening.Neg()))
		}
		say("    %s", forwardAccount)
	}
	for _, entry := range j.Entries {
		say("\n%s (%s) %s  ; units: %s", entry.Date, journalNumber(entry.Date), describe(entry), entry.Units)
		for _, line := range sides(entry) {
			say("    %-40s  %18s", line.account, money(line.amount))
		}
	}
	say("\n%s %s", j.LastDay, closingCheck)
	for _, balance := range j.Liabilities {
		say("    %-40s  %18s = %s", balance.Account, money(decimal.Zero), money(balance.Closing.Neg()))
	}
	return out.Flush()
}

func distinct(texts []string) []string {
	slices.Sort(texts)
	return slices.Compact(texts)
}
