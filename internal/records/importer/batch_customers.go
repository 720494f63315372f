package importer

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/models"
)

// person is a customer's details, gathered from all their rows. Those that are nil stay as they are.
type person struct {
	ID         string   `json:"id"`
	Name       *string  `json:"name,omitempty"`
	Phone      *string  `json:"phone,omitempty"`
	Email      *string  `json:"email,omitempty"`
	MemberCode *string  `json:"member_code"`
	Role       *string  `json:"role,omitempty"`
	Tier       *string  `json:"fixed_tier,omitempty"`
	Verified   *bool    `json:"verified,omitempty"`
	Birthday   *string  `json:"birthday,omitempty"`
	Language   *string  `json:"language,omitempty"`
	Consent    *consent `json:"mail_consent,omitempty"`
	Line       int64    `json:"-"`
	// These are the other customers who have taken a detail since the import was confirmed.
	PhoneOwner *string `json:"-"`
	EmailOwner *string `json:"-"`
	CodeOwner  *string `json:"-"`
}

// giveWay drops the details that others have taken. If one was the key, the person is someone else, and it reports false.
func (b batch) giveWay(p *person) bool {
	for _, detail := range []struct {
		field string
		value **string
		owner *string
	}{{fieldPhone, &p.Phone, p.PhoneOwner}, {fieldEmail, &p.Email, p.EmailOwner}, {fieldMemberCode, &p.MemberCode, p.CodeOwner}} {
		if detail.owner == nil {
			continue
		}
		cause := "it now " + fmt.Sprintf(takenBy, strconv.Quote(*detail.owner))
		if detail.field == keyContact(b.job) {
			b.leaveOut(p.Line, detail.field, cause+", so none of this customer's rows were imported: import the file again to add them")
			b.Queue(`DELETE FROM import_rows WHERE import_id = $1 AND subject = $2`, b.job.ID, p.ID)
			return false
		}
		*detail.value = nil
		b.leaveOut(p.Line, detail.field, cause)
	}
	return true
}

func (b batch) writeCustomers() (int, error) {
	found, err := collect[person](b, `SELECT *, `+ownerOf(fieldPhone)+`, `+ownerOf(fieldEmail)+`, `+ownerOf(fieldMemberCode)+` FROM (
		SELECT subject, (array_agg(name ORDER BY line) FILTER (WHERE name IS NOT NULL))[1], max(phone) AS phone, max(email) AS email,
			max(member_code) AS member_code, max(role), max(tier), bool_or(verified), max(birthday), max(language),
			(array_agg(mail_consent) FILTER (WHERE mail_consent IS NOT NULL))[1], min(line)
		FROM `+batchRows+` GROUP BY subject) r ORDER BY subject`)
	if err != nil || len(found) == 0 {
		return 0, err
	}
	people := make([]person, 0, len(found))
	for _, p := range found {
		if b.giveWay(&p) {
			p.MemberCode = cmp.Or(p.MemberCode, new(ledger.NewMemberCode()))
			people = append(people, p)
		}
	}
	b.args["people"], b.args["at"] = people, b.Now.Format(time.RFC3339Nano)
	enrolled, err := collect[struct{ ID string }](b, `
		INSERT INTO customers (business_id, created_at, id, member_code, name, phone, email, role, fixed_tier, verified, birthday, language, mail_consent)
		SELECT @business, @now, id, member_code, coalesce(name, ''), phone, email, coalesce(role, 'reader'), coalesce(fixed_tier, ''), coalesce(verified, false),
			birthday, language, jsonb_build_object('at', CAST(@at AS text)) || mail_consent
		FROM json_populate_recordset(NULL::customers, @people) ON CONFLICT (business_id, id) DO NOTHING RETURNING id`)
	if err != nil {
		return 0, err
	}
	isNew := map[string]bool{}
	for _, row := range enrolled {
		isNew[row.ID] = true
	}
	for _, p := range people {
		if !isNew[p.ID] {
			b.update(p)
		}
	}
	return len(found), b.writeBalances()
}

// update sets the details that the file has. A merged ID's are a duplicate's, and do not replace those that were kept.
func (b batch) update(p person) {
	if b.Program.Welcome != nil { // A posting met them first, but they were a member before that.
		b.Queue(`UPDATE customers SET welcome_due = false WHERE business_id = $1 AND id = $2 AND welcome_due`, b.BusinessID, p.ID)
	}
	if cmp.Or(p.Name, p.Phone, p.Email, p.Role, p.Tier, p.Birthday, p.Language) != nil || p.Verified != nil {
		const details, changed = `(name, phone, email, role, fixed_tier, verified, birthday, language)`,
			`(coalesce($3, name), coalesce($4, phone), coalesce($5, email), coalesce($6, role), coalesce($7, fixed_tier), coalesce($8, verified),
			coalesce($9, birthday), coalesce($10, language))`
		b.Queue(`UPDATE customers SET `+details+` = `+changed+`
			WHERE business_id = $1 AND id = $2 AND merged_into IS NULL AND erased_at IS NULL AND `+details+` IS DISTINCT FROM `+changed,
			b.BusinessID, p.ID, p.Name, p.Phone, p.Email, p.Role, p.Tier, p.Verified, p.Birthday, p.Language)
	}
	// A file does not undo an unsubscription, unless it says that the customer has agreed again since. A duplicate's refusal counts too.
	if c := p.Consent; c != nil {
		b.Queue(`UPDATE customers SET mail_consent = $3 WHERE business_id = $1 AND merged_into IS NULL AND erased_at IS NULL
			AND id = (SELECT CASE WHEN $5 THEN id ELSE coalesce(merged_into, id) END FROM customers WHERE (business_id, id) = ($1, $2)) AND
			(mail_consent IS NULL OR coalesce($4 > CAST(mail_consent ->> 'at' AS timestamptz), NOT $5 AND mail_consent -> 'given' = 'true'))`,
			b.BusinessID, p.ID, models.Consent{Given: c.Given, At: *cmp.Or(c.At, &b.Now), Source: c.Source}, c.At, c.Given)
	}
}

// writeBalances credits only the accounts whose opening this import is the first to claim.
func (b batch) writeBalances() error {
	b.Queue(`INSERT INTO openings SELECT @business, subject, asset, @import, lots FROM (
			SELECT subject, asset, `+lotsText+` AS lots FROM `+batchRows+` AND amount IS NOT NULL GROUP BY subject, asset OFFSET 0) a
		WHERE (SELECT true FROM (`+openingOf+`) o) IS NULL ORDER BY subject, asset ON CONFLICT DO NOTHING`, b.args)
	lots, err := collect[struct {
		ledger.Ref
		Line                    int64
		Amount, Expiry          string
		ExpiresAt, PendingUntil *time.Time
		Frozen, Ours            bool
		Other                   *string
	}](b, `SELECT subject, asset, unnest(lines), unnest(amounts), unnest(expiries), unnest(times), unnest(pendings), frozen,
			o.import_id = @import, nullif(o.lots, a.lots) FROM (
			SELECT subject, asset, `+lotsText+` AS lots, array_agg(line) AS lines, array_agg(amount::text) AS amounts,
				array_agg(expiry) AS expiries, array_agg(expires_at) AS times, array_agg(pending_until) AS pendings,
				coalesce(bool_or(frozen), false) AS frozen
			FROM `+batchRows+` AND amount IS NOT NULL GROUP BY subject, asset ORDER BY subject, asset) a,
		LATERAL (`+openingOf+`) o`)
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
			deposits = append(deposits, ledger.Deposit{Ref: lot.Ref, Frozen: lot.Frozen})
		}
		deposit, assets := &deposits[len(deposits)-1], b.job.Totals.Assets
		if !units.IsPositive() {
			deposit.Debt = deposit.Debt.Sub(units)
			continue
		}
		deposit.Lots = append(deposit.Lots, ledger.DepositLot{Amount: units, ExpiresAt: lot.ExpiresAt, SpendableAt: lot.PendingUntil})
		total := &assets[slices.IndexFunc(assets, func(a models.ImportAsset) bool { return a.Asset == lot.Asset })]
		total.Added = total.Added.Add(units)
	}
	memo := ledger.Memo{Type: models.TypeGrant, ReferenceType: "import", ReferenceID: b.job.ID.String(), Reason: models.OpeningReason}
	return ledger.DepositMany(b.Tx, memo, deposits)
}
