package books

import (
	"time"

	"github.com/shopspring/decimal"
	"gorm.io/gorm"

	"github.com/scrip-ledger/scrip/internal/platform/store"
)

// Filter narrows the totals. What is empty is not narrowed.
type Filter struct{ Asset, BranchID string }

// Total is a sum of customers' entries. The fields that it is not grouped by are empty.
type Total struct {
	Day                             time.Time
	Asset, BranchID, Type, Movement string
	ProgramVersion                  int
	Amount, Value                   decimal.Decimal
}

const totalsColumns = `day, ` + totalsKey + `, amount, value`

// sum adds up some parts, which each have totalsColumns, by some of those.
func (b Books) sum(f Filter, by string, parts ...any) (totals []Total, err error) {
	union := "(?)"
	for range parts[1:] {
		union += " UNION ALL (?)"
	}
	query := store.Filter(store.Filter(b.DB.Table("("+union+") AS parts", parts...), "asset", f.Asset), "branch_id", f.BranchID)
	err = query.Select(by + ", sum(amount) AS amount, sum(value) AS value").Group(by).Order(by).Scan(&totals).Error
	return totals, err
}

// before sums what was booked before a moment.
func (b Books) before(moment time.Time, f Filter, by string) ([]Total, error) {
	day := b.Day(moment)
	parts := []any{b.wholeDays().Where("day < ?", date(day))}
	if start := b.Start(day); moment.After(start) {
		parts = append(parts, b.partOf(day, Period{start, moment}))
	}
	return b.sum(f, by, parts...)
}

// during sums what was booked in a period.
func (b Books) during(p Period, f Filter, by string) ([]Total, error) {
	var parts []any
	first, last := b.Days(p)
	if b.Start(first).Before(p.From) {
		parts, first = append(parts, b.partOf(first, b.within(p, first))), next(first)
	}
	if b.Start(next(last)).After(p.To) && !last.Before(first) {
		parts, last = append(parts, b.partOf(last, b.within(p, last))), last.AddDate(0, 0, -1)
	}
	return b.sum(f, by, append(parts, b.wholeDays().Where("day BETWEEN ? AND ?", date(first), date(last)))...)
}

// ByBranch sums what was booked in a period by branch, asset, type and movement, in that order.
func (b Books) ByBranch(p Period, f Filter) ([]Total, error) {
	return b.during(p, f, "branch_id, asset, type, movement")
}

// Branches lists up to a number of the branches at which value has ever moved.
func (b Books) Branches(most int) (ids []string, err error) {
	err = b.Own().Table("daily_totals").Where("branch_id <> ''").Distinct().Order("branch_id").Limit(most).Pluck("branch_id", &ids).Error
	return ids, err
}

// FirstDay is the day on which the business began, or on which anything earlier was booked.
func (b Books) FirstDay() (time.Time, error) {
	var began time.Time
	err := b.DB.Raw(`SELECT least(created_at, ?, (SELECT min(starts_at) FROM book_days WHERE business_id = b.id)) FROM businesses b WHERE id = ?`,
		b.Now, b.BusinessID).Row().Scan(&began)
	return b.Day(began), err
}

// within is the part of a day that is in a period.
func (c *Calendar) within(p Period, day time.Time) Period {
	if start := c.Start(day); start.After(p.From) {
		p.From = start
	}
	if end := c.Start(next(day)); end.Before(p.To) {
		p.To = end
	}
	return p
}

func (b Books) wholeDays() *gorm.DB { return b.Own().Table("daily_totals").Select(totalsColumns) }

// partOf reads the entries of one day, since its totals cannot be split.
func (b Books) partOf(day time.Time, part Period) *gorm.DB {
	const totals = ` FROM daily_totals WHERE business_id = @business AND day = @day)`
	return b.DB.Raw(`SELECT `+totalsColumns+` FROM (SELECT CAST(@day AS date) AS day, * FROM (`+counted("@business")+`) e) e
		WHERE id BETWEEN (SELECT min(first_entry)`+totals+` AND (SELECT max(last_entry)`+totals+` AND booked_at >= @from AND booked_at < @to`,
		map[string]any{"business": b.BusinessID, "day": date(day), "from": part.From, "to": part.To})
}
