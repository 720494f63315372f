package report

import (
	"cmp"
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/records/books"
)

// Basis says how the journal's figures were arrived at. It goes wherever they do.
const Basis = "At face value, with no estimate of breakage"

// Journal is a period's movements as double entries in money, summed by day.
type Journal struct {
	books.Period
	Currency string `json:"currency"`
	Places   int32  `json:"-"`
	Basis    string `json:"basis"`
	// FirstDay and LastDay are those that it covers, until today at the latest.
	FirstDay string `json:"-"`
	LastDay  string `json:"-"`

	Entries     []JournalEntry   `json:"entries" doc:"Oldest first. Value that is worth no money has none."`
	Liabilities []AccountBalance `json:"liabilities" doc:"What each liability's account owed, before and after the entries."`
	Liability   decimal.Decimal  `json:"liability" doc:"The same as the summary's."`
}

// JournalEntry debits one account, and credits another, with one day's movement of one asset.
type JournalEntry struct {
	Date     string          `json:"date" format:"date"`
	Movement string          `json:"movement" doc:"One of opening, issued, sold, refunded, redeemed, expired, taken_back, converted, paid_out, written_off and revalued."`
	Asset    string          `json:"asset"`
	Units    decimal.Decimal `json:"units" doc:"The signed change to what customers hold."`
	Debit    string          `json:"debit" doc:"An account's name."`
	Credit   string          `json:"credit" doc:"An account's name."`
	Amount   decimal.Decimal `json:"amount" doc:"Money, always above zero."`
}

// AccountBalance is the credit balance of one account.
type AccountBalance struct {
	Account string          `json:"account"`
	Opening decimal.Decimal `json:"opening"`
	Closing decimal.Decimal `json:"closing"`
}

// Journalise reads the journal. With no first date it begins with the business. The accounts have their names of today.
func Journalise(b books.Books, q Query) (*Journal, error) {
	if q.From == "" {
		opened, err := b.FirstDay()
		if err != nil {
			return nil, err
		}
		if _, end, err := b.Span(program.Moment(q.To)); err == nil && !end.After(b.Start(opened)) {
			opened = b.Day(end.Add(-time.Microsecond))
		}
		q.From = opened.Format(time.DateOnly)
	}
	period, err := q.period(b)
	if err != nil {
		return nil, err
	}
	then := b.Before(period.To)
	first, last := b.Days(period)
	j := &Journal{Period: period, Currency: then.Currency, Places: then.Places(), Basis: Basis, Entries: []JournalEntry{}, FirstDay: first.Format(time.DateOnly)}
	j.LastDay = max(j.FirstDay, min(last.Format(time.DateOnly), b.Day(b.Now).Format(time.DateOnly)))
	statements, err := b.Statements(period, q.filter())
	for _, statement := range statements {
		j.add(b.Program, statement)
	}
	slices.SortStableFunc(j.Entries, func(a, b JournalEntry) int {
		return cmp.Or(cmp.Compare(a.Date, b.Date), slices.Index(program.Movements, a.Movement)-slices.Index(program.Movements, b.Movement))
	})
	return j, err
}

func (j *Journal) add(rules *program.Program, s books.Statement) {
	owed := rules.Account(s.Asset, program.Liability)
	i := slices.IndexFunc(j.Liabilities, func(balance AccountBalance) bool { return balance.Account == owed })
	if i < 0 {
		i, j.Liabilities = len(j.Liabilities), append(j.Liabilities, AccountBalance{Account: owed})
	}
	balance := &j.Liabilities[i]
	balance.Opening, balance.Closing, j.Liability = balance.Opening.Add(s.OpeningValue), balance.Closing.Add(s.ClosingValue), j.Liability.Add(s.ClosingValue)

	var entries []JournalEntry
	places := map[[2]string]int{}
	for _, move := range s.Moves {
		day := move.Day.Format(time.DateOnly)
		i, ok := places[[2]string{day, move.Movement}]
		if !ok {
			i, places[[2]string{day, move.Movement}] = len(entries), len(entries)
			entries = append(entries, JournalEntry{Date: day, Movement: move.Movement, Asset: s.Asset, Debit: rules.Account(s.Asset, move.Movement), Credit: owed})
		}
		entries[i].Units, entries[i].Amount = entries[i].Units.Add(move.Units), entries[i].Amount.Add(move.Money)
	}
	for _, entry := range entries {
		if entry.Amount.IsNegative() {
			entry.Debit, entry.Credit, entry.Amount = entry.Credit, entry.Debit, entry.Amount.Neg()
		}
		if entry.Amount.IsPositive() {
			j.Entries, j.LastDay = append(j.Entries, entry), max(j.LastDay, entry.Date)
		}
	}
}
