package importer

import (
	"context"
	"io"
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/past"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/models"
)

// ReadOrders reads a file of orders as an import would, with no database. It leaves out bad rows, and counts them.
// But if an option would settle one, it refuses the file, since any number of rows may depend on that.
func ReadOrders(ctx context.Context, rules *program.Program, file *io.SectionReader, options Options) (*past.Orders, error) {
	options.Kind = models.ImportOrders
	p, release, err := openAlone(ctx, rules, file, options)
	if err != nil {
		return nil, err
	}
	defer release()
	var bad past.Orders
	var open questions
	orders := p.gatherOrders(func(line int, problems []models.ImportProblem) {
		bad.Leave(line, past.LeftOut{Reason: past.Unreadable, Field: problems[0].Field, Example: problems[0].Message})
		if i := slices.IndexFunc(problems, func(problem models.ImportProblem) bool { return problem.Option != "" }); i >= 0 && open == nil {
			open = Causes(models.ImportBadRow{Line: int64(line), Problems: problems[i : i+1]})
		}
	})
	if open == nil && len(orders.Sales) == 0 {
		open = questions{question(0, nil, "no row is a sale that can be used")}
		for _, left := range slices.Concat(bad.LeftOut, orders.LeftOut) {
			open = append(open, question(0, nil, "%s", explain(left)))
		}
	}
	orders.LeftOut, orders.Notes = append(bad.LeftOut, orders.LeftOut...), append(p.finalNotes(), orders.Notes...)
	return orders, open.refusal()
}

// ReadPrices reads a file of coin prices as an import would, with no database. It refuses one that has a bad row.
func ReadPrices(ctx context.Context, rules *program.Program, file *io.SectionReader, options Options) (map[string]decimal.Decimal, error) {
	options.Kind = models.ImportPrices
	p, release, err := openAlone(ctx, rules, file, options)
	if err != nil {
		return nil, err
	}
	defer release()
	prices := map[string]decimal.Decimal{}
	for l, err := range p.lines() {
		if err != nil {
			return nil, err
		} else if len(l.problems) > 0 {
			return nil, questions(Causes(models.ImportBadRow{Line: int64(l.Line), Problems: l.problems})).refusal()
		}
		if e := l.entries[0]; e.Amount != nil && (e.PaymentType == nil || *e.PaymentType != models.PayCurrency) {
			prices[e.Subject] = *e.Amount
		}
	}
	return prices, nil
}

// openAlone opens and settles a file outside any business, so no date in it is too late.
func openAlone(ctx context.Context, rules *program.Program, file *io.SectionReader, options Options) (*parser, func(), error) {
	if err := options.check(rules); err != nil {
		return nil, nil, err
	}
	p, release, err := open(rules, time.Time{}, file, options)
	if err != nil {
		return nil, nil, err
	}
	if err = p.settle(ctx.Err); err != nil {
		release()
	}
	return p, release, err
}

// open finds the header of a file, which may be packed with gzip.
func open(rules *program.Program, now time.Time, file *io.SectionReader, options Options) (p *parser, release func(), err error) {
	file, discard, err := Unpack(file)
	if err != nil {
		return nil, nil, err
	}
	book, err := sheet.Open(file, options.Encoding)
	if err != nil {
		discard()
		return nil, nil, err
	}
	release = func() {
		book.Close()
		discard()
	}
	if p, err = newParser(rules, now, book, options); err != nil {
		release()
	}
	return p, release, err
}
