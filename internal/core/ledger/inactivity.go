package ledger

import (
	"time"

	"github.com/shopspring/decimal"
	"gorm.io/gorm"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// LapsesAt is SQL for when inactivity expires the balance of the account a, or NULL. It is the end of a day, as a lot's expiry is.
const LapsesAt = `(SELECT min(due) FROM inactivity_rules r, LATERAL (
	SELECT (CAST(greatest(a.active_at, r.since) AT TIME ZONE r.time_zone AS date) + r.months * interval '1 month' + interval '1 day')
		AT TIME ZONE r.time_zone AS due) deadline
	WHERE r.business_id = a.business_id AND r.asset = a.asset AND NOT a.dormant AND due <= r.until)`

// FollowInactivity records a new program's inactive_months. A value that is new starts everyone's count
// afresh, so that no change to the program expires a balance unannounced.
func FollowInactivity(tx *tenant.Tx, rules *program.Program) (err error) {
	var assets []string
	var months []int
	for code, asset := range rules.Assets {
		if asset.InactiveMonths > 0 {
			assets, months = append(assets, code), append(months, asset.InactiveMonths)
		}
	}
	zone := rules.TimeZone
	if assets != nil {
		if zone, err = store.ZoneName(tx.DB, zone); err != nil {
			return err
		}
	}
	tx.Queue(`UPDATE inactivity_rules SET until = $2 WHERE business_id = $1 AND until = 'infinity'
		AND (asset, months, time_zone) NOT IN (SELECT *, $5::text FROM unnest($3::text[], $4::int[]))`, tx.BusinessID, tx.Now, assets, months, zone)
	tx.Queue(`INSERT INTO inactivity_rules (business_id, asset, months, time_zone, since)
		SELECT $1, asset, months, $5, $2 FROM unnest($3::text[], $4::int[]) wanted (asset, months)
		WHERE asset NOT IN (SELECT asset FROM inactivity_rules WHERE business_id = $1 AND until = 'infinity')`, tx.BusinessID, tx.Now, assets, months, zone)
	return nil
}

// MendZones renames the rules' zones if the database has moved to a server that knows them by other names.
func MendZones(db *gorm.DB) error {
	var stored []string
	err := db.Raw(`SELECT DISTINCT time_zone FROM inactivity_rules`).Scan(&stored).Error
	for _, was := range stored {
		is, err := store.ZoneName(db, was)
		if err == nil && is != was {
			err = db.Exec(`UPDATE inactivity_rules SET time_zone = ? WHERE time_zone = ?`, is, was).Error
		}
		if err != nil {
			return err
		}
	}
	return err
}

// activities are the types of entry that count as earning or spending.
var activities = []string{
	models.TypeGrant, models.TypeTopup, models.TypeSale, models.TypeAction, models.TypeBonus, models.TypeEarn, models.TypeIssue,
	models.TypeSpend, models.TypeRedeem, models.TypeConvert, models.TypeWithdraw,
}

// noteActivity restarts the count. So does any credit to an account that has lapsed or is empty, or it might expire unannounced.
func (a *Account) noteActivity(active bool, units decimal.Decimal) {
	if active || (units.IsPositive() && (a.row.Dormant || !a.row.Net.IsPositive())) {
		a.row.ActiveAt, a.row.Dormant = new(a.tx.Now), false
	}
}

// lapse makes every lot fall due by a moment. Those that are spent do too, since a refund may refill them.
func (a *Account) lapse(at time.Time) error {
	a.row.Dormant = true
	a.save()
	return a.updateEveryLot(`expires_at = least(expires_at, $2)`, at)
}

// Forfeit expires all that the account has, and writes off its debt. The account has no hold.
func (a *Account) Forfeit(memo Memo) (value, debt decimal.Decimal, err error) {
	value, debt = a.row.Net.Add(a.row.Debt), a.row.Debt
	if err := a.lapse(a.tx.Now); err != nil {
		return value, debt, err
	}
	if err := a.expireAs(memo); err != nil {
		return value, debt, err
	}
	memo.Type, a.pending = models.TypeAdjust, decimal.Zero
	_, err = post(memo, Leg{account: a, debt: debt.Neg()})
	return value, debt, err
}
