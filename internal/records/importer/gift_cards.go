package importer

import (
	"cmp"
	"encoding/hex"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/jackc/pgx/v5"

	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/models"
)

const fieldCode = "code"

var cardFields = []string{fieldCode, fieldBalance, fieldExpiry, fieldCurrency, fieldActive, fieldClosed, fieldFrozen, fieldIgnore}

// strongCode is the length from which a code is taken to be too hard to guess.
const strongCode = 12

func (p *parser) expectCards(seen func() error) error {
	asset, err := p.rules.CardAsset()
	if err != nil {
		return err
	}
	for _, field := range []string{fieldCode, fieldBalance} {
		if !p.has(field) {
			p.ask(nil, nil, "%s", p.noColumn(field)+addHeader(field))
		}
	}
	if p.has(fieldBalance) {
		p.balances, p.numeric = []balanceColumn{{column: p.fields[fieldBalance]}}, []string{fieldBalance}
	}
	if p.has(fieldExpiry) {
		p.dated = []string{fieldExpiry}
	}
	if err := p.survey(seen); err != nil {
		return err
	}
	p.doubtTies()
	p.doubtStatuses()
	p.doubtFaceValue()
	p.doubtExpiry()
	p.doubtCurrency()
	p.doubtTitles()
	p.statuses, p.currencies = slices.Concat(p.holding(fieldActive), p.holding(fieldClosed)), p.holding(fieldCurrency)
	p.read = func(l *line) { p.readCard(l, asset) }
	return nil
}

// doubtFaceValue asks about a heading such as Amount, which may be what a card was sold for, if another column has amounts too.
func (p *parser) doubtFaceValue() {
	others := slices.DeleteFunc(p.leftOut(), func(c *column) bool { return !c.values.amounts || !p.aboutAmounts(c) && !c.words.has(said.Spent) })
	if c := p.fields[fieldBalance]; c != nil && c.sureness == byGuess && len(others) > 0 {
		options := []string{c.as(fieldBalance)}
		for _, other := range others {
			options = append(options, other.as(fieldBalance))
		}
		p.ask(append(others, c), options, "the column %s may be what the cards were sold for. Which column has what is left on them?", c)
	}
}

func (p *parser) readCard(l *line, asset *program.Asset) {
	if !p.isOpen(l) {
		p.closed++
		return
	}
	code := p.cardCode(l)
	if p.cell(l.Row, fieldBalance).Text == "" {
		l.fail(fieldBalance, errors.New("is required: write 0 for a card that is used up"))
	}
	balance := p.units(l, fieldBalance, asset)
	if most := p.rules.GiftCards.Most; balance.GreaterThan(most) { // The message leaves it out, since it may be a code in the wrong column.
		l.fail(fieldBalance, fmt.Errorf("must be at most %s, which is gift_cards.most", p.rules.FormatMoney(most)))
	}
	p.checkCurrency(l, asset, true)
	e, live := p.lot(l, asset, entry{Line: l.Line, Asset: asset.Code, Amount: &balance, Value: &balance})
	if !live {
		p.expired++
		return
	} else if e.ExpiresAt != nil && !e.ExpiresAt.After(p.now) && balance.IsPositive() {
		l.fail(fieldExpiry, sheet.OpenError{Message: "has passed: correct it, or leave such cards out with the option skip_expired", Option: "skip_expired"})
	}
	e.Frozen = *cmp.Or(p.flag(l, fieldFrozen), new(false))
	if len(l.problems) == 0 {
		e.Card = new(giftcard.Protect(p.scope, code))
		e.Subject = hex.EncodeToString(e.Card.Digest)
		l.entries = []entry{e}
	}
}

func (p *parser) cardCode(l *line) string {
	before := len(l.problems)
	typed := p.digits(l, fieldCode)
	code := giftcard.Normal(typed)
	switch length := utf8.RuneCountInString(code); {
	case len(l.problems) > before:
	case strings.ContainsAny(typed, "*•●…") || strings.Contains(typed, "..") || strings.HasPrefix(code, "XXXX"):
		l.fail(fieldCode, errors.New("is partly hidden: ask the other system for an export that has whole codes"))
	case length < giftcard.ShortestCode || length > giftcard.LongestCode:
		l.fail(fieldCode, fmt.Errorf("must have from %d to %d letters and digits", giftcard.ShortestCode, giftcard.LongestCode))
	case length < strongCode:
		p.shortCodes++
	}
	return code
}

var quotation = regexp.MustCompile(`"(?:[^"\\]|\\.)*"`)

// hideCodes takes out of a line's problems whatever they quote that is long enough to be a code, since they are stored. A code may be in any column of a bad row.
func hideCodes(l *line) {
	for i, problem := range l.problems {
		l.problems[i].Message = quotation.ReplaceAllStringFunc(problem.Message, func(quoted string) string {
			if len(giftcard.Normal(quoted)) < giftcard.ShortestCode {
				return quoted
			}
			return "the value"
		})
	}
}

// knownCard is true of a row whose code the business has, or once had.
const knownCard = `(SELECT true FROM gift_card_codes WHERE (business_id, digest) = (@business, decode(subject, 'hex')))`

func addUpCards(tx *tenant.Tx, job *models.Import, args pgx.NamedArgs) {
	tx.Queue(prelude+`SELECT count(*) FILTER (WHERE known IS NULL AND amount > 0), coalesce(sum(amount) FILTER (WHERE known IS NULL), 0),
		coalesce(sum(amount) FILTER (WHERE known), 0) FROM (SELECT amount, `+knownCard+` AS known FROM r OFFSET 0) s`, args).QueryRow(func(row pgx.Row) error {
		total := models.ImportAsset{Asset: program.GiftCardAsset}
		err := row.Scan(&total.Accounts, &total.Amount, &total.AlreadyImported)
		total.Value = total.Amount
		job.Totals.Assets = []models.ImportAsset{total}
		return err
	})
}

// writeCards passes over those that are already here, whatever has become of them.
func (b batch) writeCards() (int, error) {
	rows, err := collect[struct {
		Card           giftcard.Secret
		Amount, Expiry string
		ExpiresAt      *time.Time
		Frozen, Known  bool
	}](b, `SELECT card, CAST(amount AS text), expiry, expires_at, coalesce(frozen, false), coalesce(`+knownCard+`, false) FROM `+batchRows+` ORDER BY line`)
	if err != nil {
		return 0, err
	}
	var cards []giftcard.Foreign
	for _, row := range rows {
		if row.Known {
			continue
		} else if row.Expiry == "" {
			row.ExpiresAt = b.Program.MonthsAfter(b.Now, b.Program.GiftCards.LifetimeMonths)
		}
		balance, total := amount.Input(row.Amount).Checked(), &b.job.Totals.Assets[0]
		cards, total.Added = append(cards, giftcard.Foreign{Secret: row.Card, Balance: balance, ExpiresAt: row.ExpiresAt, Frozen: row.Frozen}), total.Added.Add(balance)
	}
	return len(rows), giftcard.Import(b.Tx, b.job.ID, cards)
}
