package report

import (
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
)

// Expiring is the value that falls due soon.
type Expiring struct {
	Until  time.Time       `json:"until"`
	Assets []AssetExpiring `json:"assets"`
}

// AssetExpiring is one asset's part of Expiring.
type AssetExpiring struct {
	Asset     string          `json:"asset"`
	Amount    decimal.Decimal `json:"amount"`
	Value     decimal.Decimal `json:"value"`
	Customers int64           `json:"customers"`
	Overdue   decimal.Decimal `json:"overdue" doc:"Already due, and still in the liability until the daily job removes it."`
}

// ExpiringWithin reads what will expire in the next days, unless it is spent first.
func ExpiringWithin(r tenant.Reader, days int) (*Expiring, error) {
	report := &Expiring{Until: r.Program.EndOfDayAfter(r.Now, days), Assets: []AssetExpiring{}}
	err := r.DB.Raw(`
		SELECT asset, sum(by_until - by_now) AS amount, count(*) FILTER (WHERE by_until > by_now) AS customers, sum(by_now) AS overdue FROM (
			SELECT a.asset, a.business_id, a.active_at, a.dormant, sum(remaining) AS everything,
				coalesce(sum(remaining) FILTER (WHERE due_at <= @now), 0) AS past, coalesce(sum(remaining) FILTER (WHERE due_at <= @until), 0) AS soon
			FROM accounts a JOIN lots l ON l.account_id = a.id
			WHERE a.business_id = @business AND open AND (due_at <= @until OR EXISTS (SELECT FROM inactivity_rules WHERE business_id = @business))
			GROUP BY a.id) a,
		LATERAL (SELECT CASE WHEN at <= @now THEN everything ELSE past END AS by_now, CASE WHEN at <= @until THEN everything ELSE soon END AS by_until
			FROM (SELECT `+ledger.LapsesAt+` AS at OFFSET 0) lapse) due
		WHERE by_until > 0
		GROUP BY asset ORDER BY asset`,
		map[string]any{"now": r.Now, "business": r.BusinessID, "until": report.Until}).Scan(&report.Assets).Error
	for i, row := range report.Assets {
		report.Assets[i].Value = r.Program.ValueOf(r.Program.Owed()[row.Asset], row.Amount)
	}
	return report, err
}
