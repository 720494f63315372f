package importer

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

const (
	// mostUploads bounds the files that a business has waiting. A newer one pushes the oldest out.
	mostUploads = 10
	partBytes   = 1 << 20
)

// Upload is a file that waits in the database, so that any process can check it again with other options.
// It goes when it is imported, or after a day. All that is from the file is sealed, since it may have the codes of gift cards.
type Upload struct {
	ID         uuid.UUID
	BusinessID uuid.UUID
	Options    Options `gorm:"serializer:json"`
	// ImportID is its latest check.
	ImportID  *uuid.UUID
	Findings  `gorm:"-"`
	Sealed    []byte `gorm:"column:findings"`
	CreatedAt time.Time
}

// Findings are what a check saw of a file. Refused says why, if it did not get as far as the rows.
type Findings struct {
	Refused *refusal.Error
	Glimpse Glimpse
}

func uploadLabel(id uuid.UUID) string { return "upload/" + id.String() }

// Glimpse is a file's first rows, column by column. It is empty if no header was found.
type Glimpse []GlimpsedColumn

// GlimpsedColumn is the top of one column.
type GlimpsedColumn struct {
	// Name is what the option column calls it.
	Name, Heading string
	// Field is what it is read as, and Chosen what an option says that it is.
	Field, Chosen string
	Asked         bool
	Values        []string
}

func (p *parser) glimpse() (glimpse Glimpse) {
	const mostRows, mostColumns = 5, 100
	shown := slices.Clone(p.columns)
	for i := len(shown) - 1; i >= 0 && len(shown) > mostColumns; i-- {
		if c := shown[i]; !c.read && !c.asked && c.sureness != byOption {
			shown = slices.Delete(shown, i, i+1)
		}
	}
	for _, c := range shown[:min(len(shown), mostColumns)] {
		top := GlimpsedColumn{Name: c.name, Heading: clip(c.heading), Asked: c.asked}
		if c.read {
			top.Field = c.field
		}
		if c.sureness == byOption {
			top.Chosen = c.field
		}
		for _, row := range p.sample[:min(len(p.sample), mostRows)] {
			top.Values = append(top.Values, clip(row.At(c.index).Text))
		}
		glimpse = append(glimpse, top)
	}
	return glimpse
}

// Check previews a file, and keeps it. A file that leaves questions open is no error: the upload has them.
// Replaced, unless it is nil, is an upload that this one corrects.
func Check(ctx context.Context, scope *tenant.Scope, file *io.SectionReader, options Options, replaced *Upload) (*Upload, error) {
	upload := &Upload{ID: models.NewID(), BusinessID: scope.BusinessID}
	if err := upload.check(ctx, scope, file, options); err != nil {
		return nil, err
	}
	return upload, scope.Transact(ctx, func(tx *tenant.Tx) error {
		if replaced != nil {
			supersede(tx, replaced.ImportID)
			tx.Queue(`DELETE FROM uploads WHERE id = $1`, replaced.ID)
		}
		tx.Queue(`DELETE FROM uploads WHERE id IN (SELECT id FROM uploads WHERE business_id = $1 ORDER BY id DESC OFFSET $2)`, tx.BusinessID, mostUploads-1)
		err := tx.DB.Create(upload).Error
		part := make([]byte, min(partBytes, file.Size()))
		for place := int64(0); err == nil && place*partBytes < file.Size(); place++ {
			size, readErr := file.ReadAt(part, place*partBytes)
			if readErr != nil && !errors.Is(readErr, io.EOF) {
				return readErr
			}
			tx.Queue(`INSERT INTO upload_parts VALUES ($1, $2, $3)`, upload.ID, place, tx.Secrets.Seal(uploadLabel(upload.ID), part[:size]))
			err = tx.Flush()
		}
		return err
	})
}

// CheckAgain previews a kept file with other options. Its earlier preview can no longer be confirmed.
func CheckAgain(ctx context.Context, scope *tenant.Scope, upload *Upload, options Options) (*Upload, error) {
	file, release, err := Spool(&parts{db: scope.Read(ctx), upload: upload.ID})
	if err != nil {
		return nil, err
	}
	defer release()
	again := *upload
	if err := again.check(ctx, scope, file, options); err != nil {
		return nil, err
	}
	return &again, scope.Transact(ctx, func(tx *tenant.Tx) error {
		// If it went meanwhile, only some of its parts may have been read.
		kept, err := store.Get[Upload](tx.Own().Clauses(store.ForUpdate), "upload", upload.ID)
		if err != nil {
			return err
		}
		supersede(tx, kept.ImportID)
		return tx.DB.Save(&again).Error
	})
}

func (u *Upload) check(ctx context.Context, scope *tenant.Scope, file *io.SectionReader, options Options) error {
	u.Options, u.ImportID, u.Refused, u.Glimpse = options, nil, nil, nil
	job, err := preview(ctx, scope, file, options, nil, func(p *parser) { u.Glimpse = p.glimpse() })
	switch {
	case err == nil:
		u.ImportID = &job.ID
	case refusal.Is(err, refusal.UnreadableFile):
		u.Refused = refusal.From(err)
	default:
		return err
	}
	findings, err := json.Marshal(u.Findings)
	u.Sealed = scope.Secrets.Seal(uploadLabel(u.ID), findings)
	return err
}

// supersede expires a preview, so that one reading of a file cannot be confirmed after another was asked for.
func supersede(tx *tenant.Tx, id *uuid.UUID) {
	tx.Queue(`WITH old AS (UPDATE imports SET status = 'expired', updated_at = $2 WHERE id = $1 AND status = 'previewed' RETURNING id)
		DELETE FROM import_rows WHERE import_id = (SELECT id FROM old)`, id, tx.Now)
}

func dropUpload(tx *store.Tx, job *models.Import) {
	tx.Queue(`DELETE FROM uploads WHERE business_id = $1 AND import_id = $2`, job.BusinessID, job.ID)
}

// FindUpload reads a kept file by its own ID or its latest import's. It is nil once the file has gone.
func FindUpload(r tenant.Reader, id uuid.UUID) (*Upload, error) {
	upload, err := store.Find[Upload](r.Own().Where("(id = ? OR import_id = ?) AND created_at > ?", id, id, r.Now.Add(-previewLife)))
	if upload == nil {
		return nil, err
	}
	findings, err := r.Secrets.Open(uploadLabel(upload.ID), upload.Sealed)
	if err != nil {
		return nil, err
	}
	return upload, json.Unmarshal(findings, &upload.Findings)
}

// Unanswered lists the kept files that leave questions open, newest first.
func Unanswered(r tenant.Reader) (uploads []Upload, err error) {
	err = r.Own().Select("id", "options", "created_at").Where("import_id IS NULL AND created_at > ?", r.Now.Add(-previewLife)).Order("id DESC").Find(&uploads).Error
	return uploads, err
}

// parts reads a kept file, one part in memory at a time.
type parts struct {
	db     tenant.Reader
	upload uuid.UUID
	place  int
	rest   []byte
}

func (p *parts) Read(into []byte) (int, error) {
	if len(p.rest) == 0 {
		err := p.db.DB.Raw(`SELECT (SELECT data FROM upload_parts WHERE upload_id = ? AND place = ?)`, p.upload, p.place).Row().Scan(&p.rest)
		if p.place++; err != nil {
			return 0, err
		} else if len(p.rest) == 0 {
			return 0, io.EOF
		}
		if p.rest, err = p.db.Secrets.Open(uploadLabel(p.upload), p.rest); err != nil {
			return 0, err
		}
	}
	n := copy(into, p.rest)
	p.rest = p.rest[n:]
	return n, nil
}
