package report

import (
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/records/books"
)

// Summary is what a business owed at the start and end of a period, and what moved between.
type Summary struct {
	books.Period
	Currency string         `json:"currency"`
	Assets   []AssetSummary `json:"assets"`
	// Liability is the sum of the assets' closing values.
	Liability decimal.Decimal `json:"liability" doc:"The money that all closing balances were worth at the end of the period."`
}

// AssetSummary is one asset's part of a Summary.
type AssetSummary struct {
	Asset   string          `json:"asset"`
	Opening decimal.Decimal `json:"opening" doc:"The sum of customers' entries before the period."`
	Valued
	Closing      decimal.Decimal `json:"closing" doc:"The opening, plus net."`
	UnitValue    decimal.Decimal `json:"unit_value" doc:"At the end of the period."`
	OpeningValue decimal.Decimal `json:"opening_value" doc:"At the value of the period's start."`
	ClosingValue decimal.Decimal `json:"closing_value" doc:"The opening value, plus the values' net and the revaluation."`
}

// Summarise reads the loyalty summary.
func Summarise(b books.Books, q Query) (*Summary, error) {
	period, err := q.period(b)
	if err != nil {
		return nil, err
	}
	statements, err := b.Statements(period, q.filter())
	summary := &Summary{Period: period, Currency: b.Before(period.To).Currency}
	for _, s := range statements {
		row := AssetSummary{
			Asset: s.Asset, Opening: s.Opening, Closing: s.Closing, UnitValue: s.UnitValue, OpeningValue: s.OpeningValue, ClosingValue: s.ClosingValue,
		}
		for _, move := range s.Moves {
			row.add(move)
		}
		summary.Assets, summary.Liability = append(summary.Assets, row), summary.Liability.Add(row.ClosingValue)
	}
	return summary, err
}
