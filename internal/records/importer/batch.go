package importer

import (
	"fmt"
	"slices"
	"strconv"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

const batchRows = `import_rows r WHERE import_id = @import AND subject > @after AND subject <= @last`

// batch is the part of an import that one transaction writes.
type batch struct {
	*tenant.Tx
	job  *models.Import
	args pgx.NamedArgs
}

// collect runs a query of the batch. Its columns are the fields of T, in order.
func collect[T any](b batch, query string) (found []T, err error) {
	b.Queue(query, b.args).Query(func(rows pgx.Rows) (err error) {
		found, err = pgx.CollectRows(rows, pgx.RowToStructByPos[T])
		return err
	})
	err = b.Flush()
	return found, err
}

// leaveOut records a value that was good when the import was confirmed, and that someone has since
// made impossible. The rest of its row is imported.
func (b batch) leaveOut(line int64, field, cause string) {
	noteBadRows(b.Tx, b.job.ID, []models.ImportBadRow{{Line: line, Problems: []models.ImportProblem{{Field: field, Message: "was left out: " + cause}}}})
}

// writePrices keeps a variant that is sold only for coins that way, unless the file says otherwise.
func (b batch) writePrices() (int, error) {
	prices, err := collect[struct {
		VariantID, PaymentType string
		PointPrice             *decimal.Decimal
	}](b, `SELECT subject, coalesce(payment_type,
		(SELECT nullif(payment_type, 'currency') FROM variant_prices WHERE (business_id, variant_id) = (@business, subject)), 'both'), amount
		FROM `+batchRows+` ORDER BY subject`)
	for _, price := range prices {
		cart.SavePrice(b.Tx, models.VariantPrice{VariantID: price.VariantID, PaymentType: price.PaymentType, PointPrice: price.PointPrice})
	}
	return len(prices), err
}

// person is a customer's details, gathered from all their rows. Those that are nil stay as they are.
type person struct {
	ID         string  `json:"id"`
	Name       *string `json:"name,omitempty"`
	Phone      *string `json:"phone,omitempty"`
	Role       *string `json:"role,omitempty"`
	Tier       *string `json:"fixed_tier,omitempty"`
	Verified   *bool   `json:"verified,omitempty"`
	Line       int64   `json:"-"`
	PhoneOwner *string `json:"-"`
	MemberCode string  `json:"member_code" db:"-"`
}

func (b batch) writeCustomers() (int, error) {
	people, err := collect[person](b, `SELECT *, `+phoneOwnerOfR+` FROM (
		SELECT subject, max(name), max(phone) AS phone, max(role), max(tier), bool_or(verified), min(line) FROM `+batchRows+`
		GROUP BY subject) r ORDER BY subject`)
	if err != nil || len(people) == 0 {
		return 0, err
	}
	for i, p := range people {
		if people[i].MemberCode = ledger.NewMemberCode(); p.PhoneOwner != nil {
			people[i].Phone = nil
			b.leaveOut(p.Line, fieldPhone, "it now "+fmt.Sprintf(phoneTaken, strconv.Quote(*p.PhoneOwner)))
		}
	}
	b.args["people"] = people
	enrolled, err := collect[struct{ ID string }](b, `
		INSERT INTO customers (business_id, created_at, id, member_code, name, phone, role, fixed_tier, verified)
		SELECT @business, @now, id, member_code, coalesce(name, ''), phone, coalesce(role, 'reader'), coalesce(fixed_tier, ''), coalesce(verified, false)
		FROM json_populate_recordset(NULL::customers, @people) ON CONFLICT (business_id, id) DO NOTHING RETURNING id`)
	if err != nil {
		return 0, err
	}
	isNew := map[string]bool{}
	for _, row := range enrolled {
		isNew[row.ID] = true
	}
	for _, p := range people {
		if !isNew[p.ID] && (p.Name != nil || p.Phone != nil || p.Role != nil || p.Tier != nil || p.Verified != nil) {
			const details, changed = `(name, phone, role, fixed_tier, verified)`,
				`(coalesce($3, name), coalesce($4, phone), coalesce($5, role), coalesce($6, fixed_tier), coalesce($7, verified))`
			b.Queue(`UPDATE customers SET `+details+` = `+changed+` WHERE business_id = $1 AND id = $2 AND `+details+` IS DISTINCT FROM `+changed,
				b.BusinessID, p.ID, p.Name, p.Phone, p.Role, p.Tier, p.Verified)
		}
	}
	return len(people), b.writeBalances()
}

// writeBalances credits only the accounts whose opening this import is the first to claim.
func (b batch) writeBalances() error {
	b.Queue(`INSERT INTO openings SELECT @business, subject, asset, @import, `+lotsText+` FROM `+batchRows+` AND amount IS NOT NULL
		GROUP BY subject, asset ORDER BY subject, asset ON CONFLICT DO NOTHING`, b.args)
	lots, err := collect[struct {
		ledger.Ref
		Line           int64
		Amount, Expiry string
		ExpiresAt      *time.Time
		Ours           bool
		Other          *string
	}](b, `SELECT subject, asset, unnest(lines), unnest(amounts), unnest(expiries), unnest(times), o.import_id = @import, nullif(o.lots, a.lots) FROM (
			SELECT subject, asset, `+lotsText+` AS lots, array_agg(line) AS lines, array_agg(amount::text) AS amounts,
				array_agg(expiry) AS expiries, array_agg(expires_at) AS times
			FROM `+batchRows+` AND amount IS NOT NULL GROUP BY subject, asset ORDER BY subject, asset) a,
		LATERAL (SELECT import_id, lots FROM openings WHERE (business_id, customer_id, asset) = (@business, subject, a.asset) LIMIT 1) o`)
	if err != nil {
		return err
	}
	var deposits []ledger.Deposit
	for _, lot := range lots {
		if lot.Other != nil {
			b.leaveOut(lot.Line, lot.Asset, fmt.Sprintf(openedBefore, *lot.Other))
		}
		if !lot.Ours {
			continue
		}
		units, err := decimal.NewFromString(lot.Amount)
		if err != nil {
			return err
		}
		if lot.Expiry == "" {
			lot.ExpiresAt = b.Program.Expiry(b.Program.Assets[lot.Asset], b.Now)
		}
		if len(deposits) == 0 || deposits[len(deposits)-1].Ref != lot.Ref {
			deposits = append(deposits, ledger.Deposit{Ref: lot.Ref})
		}
		deposit, assets := &deposits[len(deposits)-1], b.job.Totals.Assets
		deposit.Lots = append(deposit.Lots, ledger.DepositLot{Amount: units, ExpiresAt: lot.ExpiresAt})
		total := &assets[slices.IndexFunc(assets, func(a models.ImportAsset) bool { return a.Asset == lot.Asset })]
		total.Added = total.Added.Add(units)
	}
	memo := ledger.Memo{Type: models.TypeGrant, ReferenceType: "import", ReferenceID: b.job.ID.String(), Reason: "Opening balance"}
	return ledger.DepositMany(b.Tx, memo, deposits)
}
