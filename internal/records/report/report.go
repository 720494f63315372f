// Package report reads the books for people who answer for them.
package report

import (
	"context"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/records/books"
	"github.com/scrip-ledger/scrip/models"
)

// Query chooses what a report covers.
type Query struct {
	From     string `query:"from" doc:"A date in the business's time zone, or an RFC 3339 time. The default is 30 days before to."`
	To       string `query:"to" doc:"A date, which is included, or a time, which is not. The default is today."`
	Asset    string `query:"asset"`
	BranchID string `query:"branch_id" doc:"Only what happened at one branch. Expiry happens at none. Openings and closings are then the net of what moved there, and not what anyone is owed."`
}

// Read makes a report, or several that must agree, of the period that a query names.
func Read[T any](ctx context.Context, scope *tenant.Scope, q Query, read func(books.Books, Query) (T, error)) (T, error) {
	until, _ := time.Parse(time.RFC3339, q.To) // A date is closed when it ends, and anything else is refused by name.
	return books.Read(ctx, scope, until, func(b books.Books) (T, error) { return read(b, q) })
}

// period reads the query's dates, and checks its other fields.
func (q Query) period(b books.Books) (p books.Period, err error) {
	if q.Asset != "" {
		if _, err := b.Program.OwedAsset(q.Asset); err != nil {
			return p, err
		}
	}
	if p.To = b.Start(b.Day(b.Now).AddDate(0, 0, 1)); q.To != "" {
		if _, p.To, err = b.Span(program.Moment(q.To)); err != nil {
			return p, refusal.Invalid("to", "%v", err)
		}
	}
	if q.From != "" {
		if p.From, _, err = b.Span(program.Moment(q.From)); err != nil {
			return p, refusal.Invalid("from", "%v", err)
		}
	} else {
		day := b.Day(p.To)
		p.From = b.Start(day.AddDate(0, 0, -30)).Add(p.To.Sub(b.Start(day)))
	}
	// PostgreSQL has no year 0.
	if earliest := b.Start(time.Time{}); p.From.Before(earliest) {
		p.From = earliest
	}
	if !p.To.After(p.From) {
		return p, refusal.Invalid("to", "must be after from")
	}
	return p, check.OptionalID("branch_id", q.BranchID)
}

func (q Query) filter() books.Filter { return books.Filter{Asset: q.Asset, BranchID: q.BranchID} }

// Movements are signed changes to what a business owes its customers in one asset. They add up to Net.
type Movements struct {
	Issued    decimal.Decimal `json:"issued" doc:"Granted, topped up, earned or issued, less earnings taken back."`
	Redeemed  decimal.Decimal `json:"redeemed" doc:"Spent or redeemed, less what refunds returned."`
	Expired   decimal.Decimal `json:"expired"`
	Adjusted  decimal.Decimal `json:"adjusted" doc:"Adjustments and reversals."`
	Converted decimal.Decimal `json:"converted"`
	Withdrawn decimal.Decimal `json:"withdrawn"`
	Net       decimal.Decimal `json:"net"`

	IssuedAs Sources `json:"issued_as"`
}

// add counts entries of one type and movement. Transfers and repayments of debt change nothing that is owed.
func (m *Movements) add(entryType, movement string, change decimal.Decimal) {
	m.Net = m.Net.Add(change)
	if source := m.IssuedAs.of(entryType, movement); source != nil {
		m.Issued, *source = m.Issued.Add(change), source.Add(change)
		return
	}
	var column *decimal.Decimal
	switch entryType {
	case models.TypeSpend, models.TypeRedeem, models.TypeReturn:
		column = &m.Redeemed
	case models.TypeExpire:
		column = &m.Expired
	case models.TypeAdjust, models.TypeReversal:
		column = &m.Adjusted
	case models.TypeConvert:
		column = &m.Converted
	case models.TypeWithdraw:
		column = &m.Withdrawn
	default:
		return
	}
	*column = column.Add(change)
}

// Valued are movements in units and in money.
type Valued struct {
	Movements
	Values      Movements       `json:"values" doc:"The money that each movement was worth at its time."`
	Revaluation decimal.Decimal `json:"revaluation" doc:"The money by which changes to the asset's value moved what is owed."`
}

func (v *Valued) add(move books.Move) {
	if move.Movement == program.Revalued {
		v.Revaluation = v.Revaluation.Add(move.Money)
		return
	}
	v.Movements.add(move.Type, move.Movement, move.Units)
	v.Values.add(move.Type, move.Movement, move.Money)
}
