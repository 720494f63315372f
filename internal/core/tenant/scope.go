// Package tenant binds a request to one business, its program and an actor. Every domain operation
// takes a Scope and reaches the database through it.
package tenant

import (
	"context"
	"fmt"
	"sync"
	"time"

	"github.com/google/uuid"
	"gorm.io/gorm"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Directory is the way in to every business in one database.
type Directory struct {
	Store *store.DB
	// Secrets is nil in commands that touch no secret.
	Secrets *secret.Box

	programs sync.Map // programKey → *program.Program. A version never changes, so none goes stale.
}

type programKey struct {
	business uuid.UUID
	version  int
}

// Scope is one actor in one business, under one version of its program.
type Scope struct {
	*Directory
	BusinessID     uuid.UUID
	Program        *program.Program
	ProgramVersion int
	Actor          Actor
	// IdempotencyKey is the caller's name for this request, if it gave one.
	IdempotencyKey string
	// Shopper tells apart the people behind one actor, so that one's wrong guesses do not stop the others. It may be empty.
	Shopper string
	// Audited, unless it is nil, is called in each transaction that writes to the audit log.
	Audited func(*Tx)
}

// Enter opens a business under its current program.
func (d *Directory) Enter(ctx context.Context, businessID uuid.UUID, actor Actor) (*Scope, error) {
	business, err := store.Get[models.Business](d.Store.Query(ctx), "business", businessID)
	if err != nil {
		return nil, err
	}
	return d.EnterAt(d.Store.Query(ctx), businessID, business.ProgramVersion, actor)
}

// EnterAt opens a business under a version of its program. It reads through db, so that a caller in
// a transaction never waits for a second connection while holding one.
func (d *Directory) EnterAt(db *gorm.DB, businessID uuid.UUID, version int, actor Actor) (*Scope, error) {
	key := programKey{businessID, version}
	cached, _ := d.programs.Load(key)
	rules, ok := cached.(*program.Program)
	if !ok {
		var stored models.ProgramVersion
		err := db.Take(&stored, "business_id = ? AND version = ?", businessID, version).Error
		if err == nil {
			rules, err = program.Load(stored.Source)
		}
		if err != nil {
			return nil, fmt.Errorf("load version %d of the program: %w", version, err)
		}
		d.programs.Store(key, rules)
	}
	return &Scope{Directory: d, BusinessID: businessID, Program: rules, ProgramVersion: version, Actor: actor}, nil
}

// Reader reads one business's records at one moment, inside a transaction or not.
type Reader struct {
	*Scope
	DB  *gorm.DB
	Now time.Time
}

// Read reads outside any transaction.
func (s *Scope) Read(ctx context.Context) Reader {
	return Reader{Scope: s, DB: s.Store.Query(ctx), Now: s.Store.Now()}
}

// VersionAt is the version of the program that was in force at a moment, or the first if none yet was.
func (r Reader) VersionAt(moment time.Time) (version int, err error) {
	err = r.Own().Table("program_versions").Select("coalesce(max(version), 1)").Where("created_at <= ?", moment).Row().Scan(&version)
	return version, err
}

// Rules is a version of the business's program.
func (r Reader) Rules(version int) (*program.Program, error) {
	then, err := r.EnterAt(r.DB, r.BusinessID, version, r.Actor)
	if err != nil {
		return nil, err
	}
	return then.Program, nil
}

// Own starts a query that sees only the business's rows.
func (r Reader) Own() *gorm.DB { return r.DB.Where("business_id = ?", r.BusinessID) }

// Tx is a transaction in one business.
type Tx struct {
	Reader
	*store.Tx
	// Locked belongs to package ledger, which keeps one copy of each account that it has locked.
	Locked map[uuid.UUID]any
}

// Bind confines a transaction to the scope.
func (s *Scope) Bind(tx *store.Tx) *Tx {
	return &Tx{Reader: Reader{Scope: s, DB: tx.ORM(), Now: s.Store.Now()}, Tx: tx, Locked: map[uuid.UUID]any{}}
}

// As is the same transaction, with another actor.
func (tx *Tx) As(actor Actor) *Tx {
	other, scope := *tx, *tx.Scope
	scope.Actor, other.Scope = actor, &scope
	return &other
}

// Transact runs work in a transaction. Work may run more than once.
func (s *Scope) Transact(ctx context.Context, work func(*Tx) error) error {
	return s.Store.Transact(ctx, func(tx *store.Tx) error { return work(s.Bind(tx)) })
}

// Write runs work in a transaction and returns its result.
func Write[T any](ctx context.Context, s *Scope, work func(*Tx) (T, error)) (result T, err error) {
	err = s.Transact(ctx, func(tx *Tx) error {
		result, err = work(tx)
		return err
	})
	return result, err
}

// Snapshot runs reads that must agree with each other, and returns their result.
func Snapshot[T any](ctx context.Context, s *Scope, read func(Reader) (T, error)) (result T, err error) {
	err = s.Store.Snapshot(ctx, func(tx *store.Tx) error {
		result, err = read(s.Bind(tx).Reader)
		return err
	})
	return result, err
}
