package importer

import (
	"cmp"
	"strings"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/models"
)

func (p *parser) expectPrices(seen func() error) error {
	asset, err := cart.PriceAsset(p.rules)
	if err != nil {
		return err
	}
	for _, field := range []string{fieldVariant, fieldPrice} {
		if !p.has(field) {
			p.ask(nil, nil, "%s", p.noColumn(field)+addHeader(field))
		}
	}
	if p.has(fieldPrice) {
		p.numeric = []string{fieldPrice}
	}
	if err := p.survey(seen); err != nil {
		return err
	}
	p.doubtTies()
	if c := p.fields[fieldPrice]; c != nil && len(currenciesInHeading(c.heading)) > 0 && !countsMoney(asset) {
		p.askOf(c, nil, "is money, and %s are not", asset.Code)
	}
	p.read = func(l *line) {
		e := entry{Subject: p.subject(l), Line: l.Line}
		paymentType := strings.ToLower(p.text(l, fieldPaymentType))
		l.fail(fieldPaymentType, check.OneOf(fieldPaymentType, cmp.Or(paymentType, models.PayBoth), models.PayCurrency, models.PayPoints, models.PayBoth))
		request := cart.PriceRequest{PaymentType: cmp.Or(paymentType, models.PayBoth), PointPrice: p.amount(l, fieldPrice, asset)}
		if len(l.problems) == 0 {
			price, err := cart.VariantPriceRequest{VariantID: e.Subject, PriceRequest: request}.Check(asset, "")
			l.fail(fieldPrice, err)
			e.PaymentType, e.Amount = given(paymentType), price.PointPrice
		}
		l.entries = []entry{e}
	}
	return nil
}
