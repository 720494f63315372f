package movement

import (
	"cmp"
	"context"
	"fmt"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/notification"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// MostAtOnce is how many customers a BulkRequest may list. Its schema says the same.
const MostAtOnce = 1000

// BulkRequest gives many customers the same amount for an event.
type BulkRequest struct {
	Event       string         `json:"event" doc:"Names the occasion. A customer gets each event's grant of an asset once, however many lists they are on."`
	CustomerIDs []string       `json:"customer_ids" minItems:"1" maxItems:"1000"`
	Asset       string         `json:"asset"`
	Amount      amount.Input   `json:"amount"`
	Reason      string         `json:"reason" doc:"A note for staff. The customer never sees it."`
	Message     string         `json:"message,omitempty" doc:"Words for the customer, who sees them in their wallet."`
	ExpiresAt   program.Moment `json:"expires_at,omitempty"`
	BranchID    string         `json:"branch_id,omitempty"`
}

// BulkResult says who was granted what.
type BulkResult struct {
	Granted int             `json:"granted"`
	Skipped []string        `json:"skipped" doc:"Customers who already had the event's grant."`
	Total   decimal.Decimal `json:"total"`
}

// BulkPreview is what a BulkRequest would do now.
type BulkPreview struct {
	BulkResult
	Unknown []string `json:"unknown" doc:"IDs that no customer has. The grant would enrol them, and they are counted among those granted."`
}

// GrantToMany credits every listed customer who has not yet had the event's grant, or none of them.
func GrantToMany(ctx context.Context, scope *tenant.Scope, b BulkRequest) (*BulkResult, error) {
	asset, units, refs, err := b.check(scope)
	if err != nil {
		return nil, err
	}
	return once.Do(ctx, scope, once.Request{Kind: "bulk grant", Body: []any{b, refs}}, func(tx *tenant.Tx) (*BulkResult, error) {
		if err := RefuseOverLimit(scope, asset, units); err != nil {
			return nil, err
		}
		if err := ledger.LockAll(tx, refs...); err != nil {
			return nil, err
		}
		due, preview, err := b.sort(tx.Reader, refs, units)
		if err == nil {
			err = b.grant(tx, due, units)
		}
		if err != nil {
			return nil, err
		}
		audit.Record(tx, "event.granted", b.Event, audit.Details{
			"asset": b.Asset, "amount": units, "customers": preview.Granted, "reason": b.Reason, "branch_id": b.BranchID,
		})
		return &preview.BulkResult, nil
	})
}

// PreviewGrantToMany says what GrantToMany would do, or refuses as it would. It changes nothing.
func PreviewGrantToMany(r tenant.Reader, b BulkRequest) (*BulkPreview, error) {
	asset, units, refs, err := b.check(r.Scope)
	_, expiryErr := Expiry(r, "expires_at", b.ExpiresAt)
	if err := check.All(err, expiryErr); err != nil {
		return nil, err
	} else if err := RefuseOverLimit(r.Scope, asset, units); err != nil {
		return nil, err
	}
	_, preview, err := b.sort(r, refs, units)
	return preview, err
}

// EventNamed spells an event as an earlier grant did, if the two differ only by capitals. A person who types its name again means the same one.
func EventNamed(r tenant.Reader, typed string) (string, error) {
	var earlier string
	err := r.DB.Raw(`SELECT subject FROM audit_records WHERE business_id = ? AND action = 'event.granted' AND lower(subject) = lower(?)
		ORDER BY subject = ? DESC, id LIMIT 1`, r.BusinessID, typed, typed).Scan(&earlier).Error
	return cmp.Or(earlier, typed), err
}

func (b BulkRequest) check(scope *tenant.Scope) (asset *program.Asset, units decimal.Decimal, refs []ledger.Ref, err error) {
	if asset, err = scope.Program.Asset(b.Asset); err != nil {
		return nil, units, nil, err
	}
	var p check.Problems
	units = p.Amount(b.Amount.Positive("amount", asset.Places))
	p.Add(check.ID("event", b.Event), check.Reason("reason", b.Reason), check.Text("message", b.Message), check.OptionalID("branch_id", b.BranchID))
	refs = make([]ledger.Ref, len(b.CustomerIDs))
	for i, id := range b.CustomerIDs {
		refs[i] = ledger.Ref{Customer: p.Text(scope.Actor.Customer(fmt.Sprintf("customer_ids[%d]", i), id)), Asset: b.Asset}
	}
	return asset, units, refs, p.Err()
}

// action is the name under which an event is kept with the action rewards. No action can have it.
func (b BulkRequest) action() string { return "event " + b.Asset }

// sort finds whom the grant is due to: each person once, whichever of their IDs are listed.
func (b BulkRequest) sort(r tenant.Reader, refs []ledger.Ref, units decimal.Decimal) (due []string, preview *BulkPreview, err error) {
	ids := make([]string, len(refs))
	for i, ref := range refs {
		ids[i] = ref.Customer
	}
	var known []struct {
		Listed, Kept string
		Had          bool
	}
	err = r.DB.Raw(`SELECT listed.id AS listed, kept.id AS kept, EXISTS (SELECT FROM action_rewards WHERE business_id = kept.business_id
			AND customer_id = ANY (kept.id || ARRAY(SELECT jsonb_array_elements_text(kept.merged_ids))) AND action = ? AND subject = ? OFFSET 0) AS had
		FROM customers listed JOIN customers kept ON (kept.business_id, kept.id) = (listed.business_id, coalesce(listed.merged_into, listed.id))
		WHERE listed.business_id = ? AND listed.id = ANY (?)`, b.action(), b.Event, r.BusinessID, store.Texts(ids)).Scan(&known).Error
	kept, had := map[string]string{}, map[string]bool{}
	for _, row := range known {
		kept[row.Listed], had[row.Kept] = row.Kept, row.Had
	}
	preview = &BulkPreview{BulkResult: BulkResult{Skipped: []string{}}, Unknown: []string{}}
	for _, id := range ids {
		person := cmp.Or(kept[id], id)
		if had[person] {
			preview.Skipped = append(preview.Skipped, id)
			continue
		} else if kept[id] == "" {
			preview.Unknown = append(preview.Unknown, id)
		}
		due, had[person], preview.Granted, preview.Total = append(due, id), true, preview.Granted+1, preview.Total.Add(units)
	}
	return due, preview, err
}

func (b BulkRequest) grant(tx *tenant.Tx, due []string, units decimal.Decimal) error {
	expiresAt, err := Expiry(tx.Reader, "expires_at", b.ExpiresAt)
	if err != nil {
		return err
	}
	memo := ledger.Memo{Type: models.TypeGrant, ReferenceType: "event", ReferenceID: b.Event, BranchID: b.BranchID, Reason: b.Reason, Message: b.Message}
	for _, id := range due {
		account, err := ledger.Lock(tx, id, b.Asset)
		if err != nil {
			return err
		}
		posting, err := ledger.Post(memo, account.Credit(units, expiresAt))
		if err != nil {
			return err
		}
		notification.Granted(tx, account, posting.Line)
		recordReward(tx, models.ActionReward{CustomerID: id, Action: b.action(), Subject: b.Event, Amount: units})
	}
	return nil
}
