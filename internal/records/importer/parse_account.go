package importer

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
)

// never is the expiry of a balance that outlasts its asset's lifetime.
const never = "never"

// readAccount adds an entry for each thing that a row says of one account: its balance, pending value and debt.
func (p *parser) readAccount(l *line, column balanceColumn, e entry) {
	asset, named := p.assetOf(l, column)
	if asset == nil {
		return
	}
	before := len(l.problems)
	balance, pending, debt := p.units(l, column.field, asset), p.units(l, p.fieldOf(asset, fieldPending), asset), p.units(l, p.fieldOf(asset, fieldDebt), asset)
	e.Asset, e.Frozen = asset.Code, *cmp.Or(p.flag(l, fieldFrozen), new(false))
	entries := len(l.entries)
	add := func(e entry, units decimal.Decimal) {
		e.Amount, e.Value = &units, new(p.rules.ValueOf(asset, units.Abs()))
		l.entries = append(l.entries, e)
	}
	if strings.ContainsAny(p.cell(l.Row, fieldHeld).Text, "123456789") {
		p.held++
	}
	// If an amount cannot be read, its date is still checked, so that one preview shows every cause.
	if balance.IsPositive() || pending.IsPositive() || len(l.problems) > before {
		p.checkCurrency(l, asset, named)
		if lot, live := p.lot(l, asset, e); !live {
			p.expired++
		} else {
			if balance.IsPositive() {
				add(lot, balance)
			}
			if pending.IsPositive() {
				lot.LotID, lot.PendingUntil = new(fieldPending+*cmp.Or(lot.LotID, new(""))), asset.SpendableAt(p.rules.StartOfDay(p.now))
				if add(lot, pending); lot.PendingUntil == nil {
					p.unwaited[asset.Code] = true
				}
			}
		}
	}
	if debt.IsPositive() {
		p.checkCurrency(l, asset, named)
		e.LotID = new(fieldDebt)
		add(e, debt.Neg())
	}
	if e.Frozen && len(l.entries) == entries {
		e.LotID = new(fmt.Sprint(fieldFrozen, p.cell(l.Row, fieldLot).Text))
		add(e, decimal.Zero)
	}
}

// assetOf is the asset of a row's balance, and whether the file itself names it. It is nil if there is nothing to read.
func (p *parser) assetOf(l *line, column balanceColumn) (asset *program.Asset, named bool) {
	name := p.cell(l.Row, fieldAsset).Text
	if column.field != fieldBalance || name == "" && column.asset != "" {
		return p.rules.Assets[column.asset], column.field != fieldBalance
	}
	if code := p.words.assets[plain(name)]; code != "" {
		return p.rules.Assets[code], true
	}
	for _, field := range p.numeric {
		if (field == fieldBalance || field == fieldPending || field == fieldDebt) && p.cell(l.Row, field).Text != "" {
			l.fail(fieldAsset, fmt.Errorf("%s must be one of: %s", sheet.Quote(name), strings.Join(p.rules.AssetCodes(), ", ")))
		}
	}
	return nil, false
}

// fieldOf is an asset's own field if the file has it, and otherwise the one that assets share.
func (p *parser) fieldOf(asset *program.Asset, field string) string {
	if ownField := own(asset.Code, field); p.has(ownField) {
		return ownField
	}
	return field
}

// units is zero for a cell that is empty or bad.
func (p *parser) units(l *line, field string, asset *program.Asset) decimal.Decimal {
	written := p.amount(l, field, asset)
	if !written.Given() {
		return decimal.Zero
	}
	units, err := written.NonNegative(field, asset.Places)
	if l.fail(field, err); err != nil {
		return decimal.Zero
	}
	return units
}

// lot adds a row's dates to an entry. It is not live if it has expired, and the options say to leave such out.
func (p *parser) lot(l *line, asset *program.Asset, e entry) (_ entry, live bool) {
	field := p.fieldOf(asset, fieldExpiry)
	if e.Expiry = p.moment(l, field); e.Expiry != "" && e.Expiry != never {
		_, end, err := program.Moment(e.Expiry).Span(p.rules.Zone())
		if l.fail(field, err); err == nil && p.options.SkipExpired && !end.After(p.now) {
			return e, false
		}
		e.ExpiresAt = new(end.UTC())
	}
	if until := p.moment(l, fieldPendingUntil); until != "" {
		start, _, err := program.Moment(until).Span(p.rules.Zone())
		if l.fail(fieldPendingUntil, err); start.After(p.now) {
			e.PendingUntil = new(start.UTC())
		}
	}
	e.LotID = given(p.text(l, fieldLot))
	l.fail(fieldLot, check.OptionalID(fieldLot, *cmp.Or(e.LotID, new(""))))
	return e, true
}

// moment is a date, a time, never, or empty.
func (p *parser) moment(l *line, field string) string {
	text := p.text(l, field)
	switch strings.ToLower(text) {
	case "":
		return ""
	case never, "no expiry", "infinity", "selamanya":
		return never
	}
	if p.asWritten(l.Row) {
		if when, err := time.Parse(time.RFC3339Nano, text); err == nil {
			return when.UTC().Format(time.RFC3339Nano)
		}
	}
	when, err := p.dates.Read(p.cell(l.Row, field))
	if l.fail(field, err); strings.HasPrefix(when, "9999") { // As many systems write it.
		return never
	}
	return when
}
