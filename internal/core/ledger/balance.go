package ledger

import (
	"database/sql"
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Balance is how an account stands now, whether or not any job has caught up with it.
type Balance struct {
	Asset      string          `json:"asset"`
	Balance    decimal.Decimal `json:"balance" doc:"Held value included; pending and overdue value not."`
	Held       decimal.Decimal `json:"held"`
	Available  decimal.Decimal `json:"available" doc:"The balance less what is held."`
	Pending    decimal.Decimal `json:"pending" doc:"Earnings in their waiting period."`
	Debt       decimal.Decimal `json:"debt" doc:"Earnings taken back after they were spent. The next credits pay it off."`
	Value      decimal.Decimal `json:"value" doc:"The money that the balance is worth."`
	NextExpiry *NextExpiry     `json:"next_expiry"`
	Frozen     bool            `json:"frozen"`
	LapsesAt   *time.Time      `json:"lapses_at,omitempty" doc:"With inactive_months: when all of it expires, unless the customer earns or spends first."`
	// Overdue has expired, and no entry says so yet.
	Overdue decimal.Decimal `json:"-"`
}

// NextExpiry is the value that falls due soonest.
type NextExpiry struct {
	Amount    decimal.Decimal `json:"amount"`
	ExpiresAt time.Time       `json:"expires_at"`
}

// standing is an account, with what catchUp would find if it locked the account now.
type standing struct {
	models.Account
	LiveHeld, HeldOverdue, Overdue, Pending, NextAmount decimal.Decimal
	NextAt, LapsesAt                                    *time.Time
	// Freed is the value that timed-out holds gave up before it fell due, in order. Only a debt needs it.
	Freed []models.Share `gorm:"serializer:json"`
}

// standingQuery hides the time from the planner, behind OFFSET 0. Knowing that few lots are overdue, it
// would think a fresh plan cheaper than the cached one, and planning takes four times as long as running.
// A lot is overdue if it is due by the horizon, which is now or, once the account has lapsed, never.
const standingQuery = `
	SELECT a.id, a.customer_id, a.asset, a.net, a.held, a.debt, a.pending_until, a.frozen,
		lapse.at AS lapses_at, live.held AS live_held, live.overdue AS held_overdue, due.amount - live.overdue AS overdue, waiting.amount AS pending,
		next.due_at AS next_at, coalesce(next.amount, 0) AS next_amount,
		(SELECT jsonb_agg(s.share ORDER BY h.expires_at, h.id, s.n)
			FROM holds h, jsonb_array_elements(h.lots) WITH ORDINALITY AS s(share, n)
			WHERE a.debt > 0 AND h.account_id = a.id AND h.status = 'held' AND h.expires_at <= clock.now
				AND least(CAST(s.share->>'expires_at' AS timestamptz), lapse.at, 'infinity') > h.expires_at) AS freed
	FROM accounts a
	CROSS JOIN LATERAL (SELECT ` + LapsesAt + ` AS at OFFSET 0) lapse
	CROSS JOIN LATERAL (
		SELECT now, CASE WHEN lapse.at <= now THEN 'infinity' ELSE now END AS horizon FROM CAST(@now AS timestamptz) AS now OFFSET 0) clock
	CROSS JOIN LATERAL (
		SELECT coalesce(sum(s.amount), 0) AS held, coalesce(sum(s.amount) FILTER (WHERE coalesce(s.expires_at, 'infinity') <= clock.horizon), 0) AS overdue
		FROM holds h, jsonb_to_recordset(h.lots) AS s(amount numeric, expires_at timestamptz)
		WHERE h.account_id = a.id AND h.status = 'held' AND (h.expires_at IS NULL OR h.expires_at > clock.now)) live
	CROSS JOIN LATERAL (
		SELECT coalesce(sum(remaining), 0) AS amount FROM lots WHERE account_id = a.id AND open AND due_at <= clock.horizon) due
	CROSS JOIN LATERAL (
		SELECT coalesce(sum(remaining), 0) AS amount FROM lots
		WHERE a.pending_until > clock.now AND account_id = a.id AND open AND spendable_at > clock.now AND due_at > clock.horizon) waiting
	LEFT JOIN LATERAL (
		SELECT due_at, sum(remaining) AS amount FROM lots
		WHERE account_id = a.id AND open AND due_at = (
			SELECT min(due_at) FROM lots WHERE account_id = a.id AND open AND due_at > clock.horizon AND due_at < 'infinity')
		GROUP BY due_at) next ON true
	WHERE a.business_id = @business AND a.customer_id`

// BalancesOf gives each customer a balance in every asset of the program, in order of asset. None of the IDs has been merged.
func BalancesOf(r tenant.Reader, customerIDs []string) (map[string][]Balance, error) {
	return BalancesIn(r, customerIDs, r.Program.AssetCodes()...)
}

// BalancesIn is BalancesOf for some assets.
func BalancesIn(r tenant.Reader, customerIDs []string, assets ...string) (map[string][]Balance, error) {
	return readBalances(r, `IN @customers`, customerIDs, assets)
}

func readBalances(r tenant.Reader, whose string, customerIDs, assets []string) (map[string][]Balance, error) {
	var rows []standing
	err := r.DB.Raw(standingQuery+" "+whose,
		sql.Named("now", r.Now), sql.Named("business", r.BusinessID), sql.Named("customers", customerIDs)).Scan(&rows).Error
	if err != nil {
		return nil, err
	}
	standings := map[Ref]standing{}
	for _, row := range rows {
		if len(customerIDs) == 1 {
			row.CustomerID = customerIDs[0] // It may be a merged ID.
		}
		standings[Ref{row.CustomerID, row.Asset}] = row
	}
	balances := map[string][]Balance{}
	for _, customerID := range customerIDs {
		for _, asset := range assets {
			balance := standings[Ref{customerID, asset}].balance(r.Now)
			balance.Asset, balance.Value = asset, r.Program.ValueOf(r.Program.Owed()[asset], balance.Balance)
			balances[customerID] = append(balances[customerID], balance)
		}
	}
	return balances, nil
}

func (s standing) balance(now time.Time) Balance {
	lapsed := s.LapsesAt != nil && !s.LapsesAt.After(now)
	for _, share := range s.Freed {
		repaid := decimal.Min(s.Debt, share.Amount)
		if s.Debt = s.Debt.Sub(repaid); lapsed || dueBy(share, now) {
			s.Overdue = s.Overdue.Sub(repaid)
		}
	}
	available := s.Net.Add(s.Debt).Sub(s.Overdue).Sub(s.Pending).Sub(s.LiveHeld)
	balance := Balance{
		Balance: available.Add(s.LiveHeld), Held: s.LiveHeld, Available: available,
		Pending: s.Pending, Debt: s.Debt, Frozen: s.Frozen, Overdue: s.Overdue,
	}
	if s.NextAt != nil {
		balance.NextExpiry = &NextExpiry{Amount: s.NextAmount, ExpiresAt: *s.NextAt}
	}
	if all := balance.Balance.Add(s.Pending).Sub(s.HeldOverdue); s.LapsesAt != nil && !lapsed && all.IsPositive() {
		if balance.LapsesAt = s.LapsesAt; s.NextAt == nil || !s.NextAt.Before(*s.LapsesAt) {
			balance.NextExpiry = &NextExpiry{Amount: all, ExpiresAt: *s.LapsesAt}
		}
	}
	return balance
}

// Balances gives a customer's balance in every asset. An unknown customer has zero of each.
func Balances(r tenant.Reader, customerID string) ([]Balance, error) {
	balances, err := readBalances(r, `= (SELECT coalesce(merged_into, id) FROM customers WHERE business_id = @business AND id IN @customers)`,
		[]string{customerID}, r.Program.AssetCodes())
	return balances[customerID], err
}

// BalanceIn gives a customer's balance in one asset.
func BalanceIn(r tenant.Reader, customerID, asset string) (Balance, error) {
	balances, err := Balances(r, customerID)
	for _, balance := range balances {
		if balance.Asset == asset {
			return balance, nil
		}
	}
	if err == nil {
		_, err = r.Program.Asset(asset)
	}
	return Balance{}, err
}

// Lots lists an account's lots that have value left and are not overdue, oldest first.
func Lots(r tenant.Reader, ref Ref, paging store.Paging) (store.Page[models.Lot], error) {
	if _, err := r.Program.Asset(ref.Asset); err != nil {
		return store.Page[models.Lot]{}, err
	}
	account, err := FindAccount(r, ref)
	if err != nil {
		return store.Page[models.Lot]{}, err
	}
	query := r.DB.Where("account_id = ? AND open AND due_at > ?", account, r.Now).
		Where("(SELECT "+LapsesAt+" <= ? FROM accounts a WHERE id = ?) IS NOT TRUE", r.Now, account)
	return store.InOrder(query, paging, "id", func(lot models.Lot) uuid.UUID { return lot.ID })
}

// FindLot reads one of an account's lots.
func FindLot(r tenant.Reader, ref Ref, id uuid.UUID) (*models.Lot, error) {
	account, err := FindAccount(r, ref)
	if err != nil {
		return nil, err
	}
	return store.Get[models.Lot](r.DB.Where("account_id = ?", account), "lot", id)
}
