package export

import (
	"database/sql"
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// part is a row of the export of customers: a lot, a debt, an empty account that is frozen, or a customer who has none of those.
type part struct {
	holding
	lot
	// held and debt stand on one of an account's rows, so that their columns add up.
	held, debt decimal.Decimal
}

type lot struct {
	CustomerID, AssetCode, LotID string
	Remaining                    decimal.Decimal
	ExpiresAt, PendingUntil      *time.Time
}

// customers writes all that an import needs to give another business the same customers and accounts.
func customers(r tenant.Reader, q Query, o *output) error {
	exact := func(t *time.Time) any {
		if t == nil {
			return nil
		}
		return t.In(o.zone).Format(time.RFC3339Nano)
	}
	consent := func(value func(*models.Consent) any) func(part) any {
		return func(p part) any {
			if p.customer.MailConsent == nil {
				return nil
			}
			return value(p.customer.MailConsent)
		}
	}
	return writeTable(o, []column[part]{
		{"customer_id", func(p part) any { return p.customer.ID }},
		{"name", func(p part) any { return p.customer.Name }},
		{"phone", func(p part) any { return optional(p.customer.Phone) }},
		{"email", func(p part) any { return optional(p.customer.Email) }},
		{"member_code", func(p part) any { return p.customer.MemberCode }},
		{"role", func(p part) any { return p.customer.Role }},
		{"tier", func(p part) any { return p.customer.FixedTier }},
		{"verified", func(p part) any { return p.customer.Verified }},
		{"asset", func(p part) any { return p.Asset }},
		{"balance", func(p part) any { return only(p.Asset != "", p.Remaining) }},
		{"currency", func(p part) any {
			return only(p.Asset != "" && r.Program.Assets[p.Asset].IsStoreCredit(), r.Program.Currency)
		}},
		{"expires_at", func(p part) any {
			switch {
			case p.ExpiresAt == nil:
				return only(p.LotID != "", "never")
			case r.Program.StartOfDay(*p.ExpiresAt).Equal(*p.ExpiresAt):
				return r.Program.LastDay(*p.ExpiresAt)
			}
			return exact(p.ExpiresAt)
		}},
		{"pending_until", func(p part) any { return exact(p.PendingUntil) }},
		{"held", func(p part) any { return only(p.held.IsPositive(), p.held) }},
		{"debt", func(p part) any { return only(p.debt.IsPositive(), p.debt) }},
		{"frozen", func(p part) any { return only(p.Asset != "", p.Frozen) }},
		{"lot_id", func(p part) any { return p.LotID }},
		{"birthday", func(p part) any { return optional(p.customer.Birthday) }},
		{"language", func(p part) any { return optional(p.customer.Language) }},
		{"mail_consent", consent(func(c *models.Consent) any { return c.Given })},
		{"mail_consent_at", consent(func(c *models.Consent) any { return exact(&c.At) })},
		{"mail_consent_source", consent(func(c *models.Consent) any { return c.Source })},
	}, func(paging store.Paging) (store.Page[part], error) { return parts(r, q, paging) })
}

// only is a value if a condition holds, and otherwise an empty cell.
func only(condition bool, value any) any {
	if !condition {
		return nil
	}
	return value
}

// liveLots joins the lots of an account that has over 1,000, if they expire together and come free on one day.
const liveLots = `
	SELECT a.customer_id, a.asset AS asset_code, l.* FROM accounts a, LATERAL (
		SELECT min(id::text) AS lot_id, sum(remaining) AS remaining, expires_at, max(pending_until) AS pending_until FROM (
			SELECT id, remaining, expires_at, CASE WHEN spendable_at > @now THEN spendable_at END AS pending_until, count(*) OVER () AS lots
			FROM lots WHERE account_id = a.id AND open AND due_at > @now) l
		GROUP BY expires_at, date_trunc('day', pending_until), CASE WHEN lots <= 1000 THEN id END) l
	WHERE a.business_id = @business AND a.customer_id IN @customers ORDER BY l.expires_at, l.lot_id`

func parts(r tenant.Reader, q Query, paging store.Paging) (page store.Page[part], err error) {
	paging.Limit /= 5 // A customer has many lots.
	accounts, err := holdings(r, q, paging)
	if err != nil {
		return page, err
	}
	var ids []string
	for _, account := range accounts.Data {
		ids = append(ids, account.customer.ID)
	}
	var live []lot
	err = r.DB.Raw(liveLots, sql.Named("now", r.Now), sql.Named("business", r.BusinessID), sql.Named("customers", slices.Compact(ids))).Scan(&live).Error
	lots := map[ledger.Ref][]lot{}
	for _, l := range live {
		ref := ledger.Ref{Customer: l.CustomerID, Asset: l.AssetCode}
		lots[ref] = append(lots[ref], l)
	}
	for i, account := range accounts.Data {
		id := account.customer.ID
		page.Data = append(page.Data, partsOf(account, lots[ledger.Ref{Customer: id, Asset: account.Asset}])...)
		last := i+1 == len(accounts.Data) || accounts.Data[i+1].customer.ID != id
		if last && (len(page.Data) == 0 || page.Data[len(page.Data)-1].customer.ID != id) {
			page.Data = append(page.Data, part{holding: holding{customer: account.customer}})
		}
	}
	page.NextCursor = accounts.NextCursor
	return page, err
}

func partsOf(account holding, lots []lot) (parts []part) {
	// A hold that has timed out may have paid a debt, which the balance knows and the lots do not yet.
	paid := account.Balance.Balance.Add(account.Pending).Neg()
	for _, l := range lots {
		paid = paid.Add(l.Remaining)
	}
	for _, l := range lots {
		if paid.IsPositive() {
			l.Remaining, paid = l.Remaining.Sub(paid), paid.Sub(l.Remaining)
		}
		if l.Remaining.IsPositive() {
			parts = append(parts, part{holding: account, lot: l})
		}
	}
	if account.Debt.IsPositive() || account.Frozen && len(parts) == 0 {
		parts = append(parts, part{holding: account, debt: account.Debt})
	}
	if len(parts) > 0 {
		parts[0].held = account.Held
	}
	return parts
}
