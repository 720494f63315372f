package business

import (
	"context"
	"encoding/json"
	"strconv"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// ProgramRequest replaces the program.
type ProgramRequest struct {
	YAML            string          `json:"yaml,omitempty" doc:"The whole program. Send this or program."`
	Program         json.RawMessage `json:"program,omitempty" doc:"The whole program as JSON, in the form that GET gives it."`
	Reason          string          `json:"reason"`
	ExpectedVersion int             `json:"expected_version,omitempty" minimum:"1" doc:"Refuse if the program has moved past this version."`
}

// Rules are one version of the program, as written and as understood.
type Rules struct {
	models.ProgramVersion
	YAML    string           `json:"yaml"`
	Program *program.Program `json:"program" doc:"With its defaults filled in."`
}

// Program reads one version of the program.
func Program(r tenant.Reader, version int) (*Rules, error) {
	stored, err := store.Find[models.ProgramVersion](r.Own().Where("version = ?::bigint", version))
	if err != nil {
		return nil, err
	} else if stored == nil {
		return nil, refusal.Missing("program version", version)
	}
	scope, err := r.EnterAt(r.DB, r.BusinessID, version, r.Actor)
	if err != nil {
		return nil, err
	}
	return &Rules{ProgramVersion: *stored, YAML: stored.Source, Program: scope.Program}, nil
}

// Versions lists who changed the program, when, why and how, newest first.
func Versions(r tenant.Reader, paging store.Paging) (store.Page[models.ProgramVersion], error) {
	return store.Newest(r.Own().Omit("source"), paging, "version::bigint", func(v models.ProgramVersion) int64 { return int64(v.Version) })
}

// SetProgram makes a new version current. Sending the current text again changes nothing.
func SetProgram(ctx context.Context, scope *tenant.Scope, request ProgramRequest) (*Rules, error) {
	source, err := request.Source()
	if err := check.All(err, check.Reason("reason", request.Reason)); err != nil {
		return nil, err
	}
	rules, mistakes := program.Parse(source)
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (*Rules, error) {
		business, err := lock(tx)
		if err != nil {
			return nil, err
		}
		current, err := Program(tx.Reader, business.ProgramVersion)
		if err != nil || current.YAML == source {
			return current, err
		}
		if mistakes != nil { // Only now, because the current text may have a number that is no longer accepted.
			return nil, mistakes
		}
		if request.ExpectedVersion != 0 && request.ExpectedVersion != current.Version {
			return nil, refusal.ProgramChanged.New("current", current.Version, "expected", request.ExpectedVersion)
		}
		next := models.ProgramVersion{Version: current.Version + 1, Source: source, Reason: request.Reason}
		if next.Changes, err = program.Diff(current.Program, rules); err != nil {
			return nil, err
		}
		if err := keepUses(tx.Reader, current.Program, rules); err != nil {
			return nil, err
		}
		if err := saveVersion(tx, &next, rules); err != nil {
			return nil, err
		}
		return &Rules{ProgramVersion: next, YAML: source, Program: rules}, tx.DB.Model(business).Update("program_version", next.Version).Error
	})
}

// Source is the program as YAML, however it was sent.
func (r ProgramRequest) Source() (string, error) {
	switch {
	case (r.YAML == "") == (r.Program == nil):
		return "", refusal.Invalid("yaml", "or program is required, and not both")
	case r.Program != nil:
		return program.SourceFromJSON(r.Program)
	default:
		return r.YAML, nil
	}
}

// keepUses refuses to take away the last use of an asset that customers still have.
func keepUses(r tenant.Reader, before, after *program.Program) error {
	for code, asset := range after.Assets {
		if was := before.Assets[code]; was == nil || !before.HasUse(was) || after.HasUse(asset) {
			continue
		}
		if holder, err := store.Find[models.Account](r.Own().Where("asset = ? AND net > 0", code)); err != nil {
			return err
		} else if holder != nil {
			return refusal.ProgramStrands.New("asset", code, "field", "the last way to spend, convert or withdraw it")
		}
	}
	return nil
}

func saveVersion(tx *tenant.Tx, version *models.ProgramVersion, rules *program.Program) error {
	if err := syncAssets(tx, rules); err != nil {
		return err
	} else if err := ledger.FollowInactivity(tx, rules); err != nil {
		return err
	}
	version.BusinessID, version.Actor = tx.BusinessID, tx.Actor.ID
	audit.Record(tx, "program.changed", strconv.Itoa(version.Version), audit.Details{"reason": version.Reason, "changes": version.Changes})
	return tx.DB.Create(version).Error
}

// syncAssets makes the assets table match the program. The accounts' foreign key refuses a change
// that would strand or re-scale a balance.
func syncAssets(tx *tenant.Tx, rules *program.Program) error {
	stored, err := store.All[models.Asset](tx.Own().Order("code"))
	if err != nil {
		return err
	}
	for _, old := range stored {
		field := unsettles(rules, old)
		if field == "" {
			continue
		}
		if err := tx.DB.Delete(&old).Error; store.Violates(err, "accounts_asset") {
			return refusal.ProgramStrands.New("asset", old.Code, "field", field)
		} else if err != nil {
			return err
		}
	}
	for code, asset := range rules.Owed() {
		tx.Queue(`INSERT INTO assets (business_id, code, unit, places) VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING`,
			tx.BusinessID, code, ledger.Unit(rules, asset), asset.Places)
	}
	return nil
}

// unsettles names the field by which a program would remove or re-scale a stored asset. It is empty if none does.
func unsettles(rules *program.Program, old models.Asset) string {
	switch asset, field := rules.Owed()[old.Code], "assets."+old.Code; {
	case asset == nil && old.Code == program.GiftCardAsset:
		return "gift_cards"
	case asset == nil:
		return field
	case ledger.Unit(rules, asset) != old.Unit:
		return "the currency, its places or " + field + ".kind"
	case asset.Places != old.Places:
		return field + ".places"
	default:
		return ""
	}
}

// CheckBalances gives the refusal that SetProgram would, today, for a draft that strands customers' balances.
func CheckBalances(r tenant.Reader, draft *program.Program) error {
	stored, err := store.All[models.Asset](r.Own().Order("code"))
	if err != nil {
		return err
	}
	for _, old := range stored {
		field := unsettles(draft, old)
		if field == "" {
			continue
		}
		if account, err := store.Find[models.Account](r.Own().Where("asset = ?", old.Code)); err != nil {
			return err
		} else if account != nil {
			return refusal.ProgramStrands.New("asset", old.Code, "field", field)
		}
	}
	return keepUses(r, r.Program, draft)
}
