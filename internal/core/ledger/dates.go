package ledger

import (
	"slices"
	"time"

	"github.com/google/uuid"
	"github.com/jackc/pgx/v5"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// A lot's date can change: by an extension, and when its account lapses. An entry's shares keep the
// date of their day, so only the lot and the open holds have the one that counts.

// Extend gives a lot that has value left a later expiry. It returns the lot as it was.
func (a *Account) Extend(id uuid.UUID, until time.Time) (*models.Lot, error) {
	lot, err := store.Get[models.Lot](a.tx.DB.Where("account_id = ?", a.row.ID), "lot", id)
	switch {
	case err != nil:
		return nil, err
	case lot.Remaining.IsZero() || a.overdue(models.Share{ExpiresAt: lot.ExpiresAt}):
		return nil, refusal.LotEnded.New()
	case lot.ExpiresAt == nil:
		return nil, refusal.Invalid("expires_at", "cannot be set: the lot never expires")
	case until.Before(*lot.ExpiresAt):
		return nil, refusal.Invalid("expires_at", "must not be before the lot's last day, %s", a.tx.Program.LastDay(*lot.ExpiresAt))
	}
	a.tx.Queue(`UPDATE lots SET expires_at = $2, warned = warned AND expires_at = $2 WHERE id = $1`, id, until)
	a.lotsRedated()
	return lot, nil
}

// updateEveryLot sets columns of all the account's lots, to a value that they call $2. Only the entries lead to those that are spent.
func (a *Account) updateEveryLot(set string, value any) error {
	accounts, err := accountsOf(a.tx.Reader, Ref{a.row.CustomerID, a.row.Asset})
	a.tx.Queue(`UPDATE lots SET `+set+` WHERE id = ANY (ARRAY(
		SELECT DISTINCT s.lot FROM entries e, jsonb_to_recordset(e.lots) AS s(lot uuid) WHERE e.account_id = ANY ($1)))`, accounts, value)
	a.lotsRedated()
	return err
}

func (a *Account) lotsRedated() {
	a.front, a.firstHolds = front{}, nil
	a.tx.Divide() // A lot that is made later keeps its own date.
	a.tx.Queue(`UPDATE holds h SET lots = (
			SELECT jsonb_agg(jsonb_strip_nulls(share || jsonb_build_object('expires_at', to_char(l.expires_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"'))) ORDER BY place)
			FROM jsonb_array_elements(h.lots) WITH ORDINALITY s(share, place) JOIN lots l ON l.id = (share ->> 'lot')::uuid)
		WHERE account_id = $1 AND status = 'held'`, a.row.ID)
}

// current gives shares from an earlier day their lots' dates of now.
func (a *Account) current(shares []models.Share) ([]models.Share, error) {
	shares = slices.Clone(shares)
	for i := range shares {
		a.tx.Queue(`SELECT expires_at FROM lots WHERE id = $1`, shares[i].Lot).QueryRow(func(row pgx.Row) error {
			shares[i].ExpiresAt = nil
			return row.Scan(&shares[i].ExpiresAt)
		})
	}
	return shares, a.tx.Flush()
}
