package event

import (
	"cmp"
	"context"
	"encoding/base64"
	"encoding/binary"
	"strings"

	"github.com/google/uuid"
	"gorm.io/gorm"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// reach bounds how many events one read looks through for those that its filter wants.
const reach = 50_000

// Filter asks for the next part of the feed.
type Filter struct {
	store.Paging
	Type string `query:"type" maxLength:"2000" doc:"Types or families, with commas between: ledger.earn,withdrawal.*"`
	From string `query:"from" doc:"Leave out events before this date in the business's time zone, or RFC 3339 time."`
}

// Feed is a part of the feed, oldest first.
type Feed struct {
	Data       []Event `json:"data"`
	NextCursor string  `json:"next_cursor" doc:"Always set. Keep it, and send it with the next read."`
	HasMore    bool    `json:"has_more" doc:"Read again at once. Otherwise, wait a little."`
}

// Read reads the events after a cursor, or from the first if there is none.
func Read(ctx context.Context, scope *tenant.Scope, filter Filter) (Feed, error) {
	r := scope.Read(ctx)
	wanted, err := filter.query(r)
	if err != nil {
		return Feed{}, err
	}
	after, err := resume(ctx, r, filter.Cursor)
	if err != nil {
		return Feed{}, err
	}
	queued, err := Place(ctx, scope.Store, scope.BusinessID)
	if err != nil {
		return Feed{}, err
	}
	rows, last, more, err := Scan(r, wanted, after.Position, filter.Size())
	if err != nil {
		return Feed{}, err
	}
	events, err := withData(r, rows)
	return Feed{Data: events, NextCursor: cursorOf(cmp.Or(last, after)), HasMore: more || queued}, err
}

func (f Filter) query(r tenant.Reader) (*gorm.DB, error) {
	query, err := OfTypes(r, "type", strings.FieldsFunc(f.Type, func(c rune) bool { return c == ',' || c == ' ' }))
	if err != nil {
		return nil, err
	}
	return ledger.During(r, query, "created_at", f.From, "")
}

// OfTypes starts a query of the events that match any of the patterns, or of all if there are none.
func OfTypes(r tenant.Reader, field string, patterns []string) (*gorm.DB, error) {
	types, err := Matching(field, patterns)
	if len(types) == 0 {
		return r.Own(), err
	}
	return r.Own().Where("type IN ?", types), nil
}

// Scan reads up to limit wanted events after a position. It also gives the last event that it passed,
// wanted or not, which is nil if there was none, and whether there are more beyond that.
func Scan(r tenant.Reader, wanted *gorm.DB, after int64, limit int) (rows []models.Event, last *models.Event, more bool, err error) {
	// The end is fixed first. An event that is placed between the two reads is then neither read nor passed.
	last, err = store.Find[models.Event](r.Own().Where("position > ? AND position <= ?", after, after+reach).Order("position DESC"))
	if err != nil || last == nil {
		return nil, nil, false, err
	}
	rows, err = store.All[models.Event](wanted.Where("position > ? AND position <= ?", after, last.Position).Order("position").Limit(limit + 1))
	if len(rows) > limit {
		return rows[:limit], &rows[limit-1], true, err
	}
	return rows, last, last.Position == after+reach, err
}

// cursorOf names an event by both position and ID. A database that was restored from before that event
// gives its position to another, and reading on from there would skip events unnoticed.
func cursorOf(e *models.Event) string {
	return base64.RawURLEncoding.EncodeToString(append(binary.AppendVarint(nil, e.Position), e.ID[:]...))
}

// resume finds the event that a cursor names. The start of the feed is an event with no ID, at 0.
func resume(ctx context.Context, r tenant.Reader, cursor string) (*models.Event, error) {
	named := &models.Event{}
	if cursor == "" || cursor == cursorOf(named) {
		return named, nil
	}
	raw, err := base64.RawURLEncoding.DecodeString(cursor)
	position, width := binary.Varint(raw)
	if err != nil || position <= 0 || len(raw) != width+len(uuid.Nil) {
		return nil, refusal.Invalid("cursor", "must be a next_cursor from this feed")
	}
	find := func() (*models.Event, error) {
		return store.Find[models.Event](r.Own().Where("position = ? AND id = ?", position, uuid.UUID(raw[width:])))
	}
	if named, err = find(); err != nil || named != nil {
		return named, err
	}
	// A backup may have caught the event while it was still queued.
	if err := CatchUp(ctx, r.Store, r.BusinessID); err != nil {
		return nil, err
	}
	if named, err = find(); err == nil && named == nil {
		err = refusal.UnknownCursor.New()
	}
	return named, err
}
