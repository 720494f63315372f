package importer

import (
	"cmp"
	"strings"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/models"
)

func (p *parser) expectPrices() error {
	asset, err := cart.PriceAsset(p.rules)
	if err != nil {
		return err
	}
	if !p.columns.has(fieldPrice) {
		return sheet.Unreadable(p.header.Line, `no column is headed %s: add one, or set the option column, such as to "Price=%[1]s"`, fieldPrice)
	}
	p.numeric = []string{fieldPrice}
	p.read = func(l *line) {
		e := entry{Subject: p.subject(l), Line: l.Line}
		paymentType := strings.ToLower(p.text(l, fieldPaymentType))
		l.fail(fieldPaymentType, check.OneOf(fieldPaymentType, cmp.Or(paymentType, models.PayBoth), models.PayCurrency, models.PayPoints, models.PayBoth))
		request := cart.PriceRequest{PaymentType: cmp.Or(paymentType, models.PayBoth), PointPrice: p.amount(l, fieldPrice)}
		if len(l.problems) == 0 {
			price, err := cart.VariantPriceRequest{VariantID: e.Subject, PriceRequest: request}.Check(asset, "")
			l.fail(fieldPrice, err)
			e.PaymentType, e.Amount = given(paymentType), price.PointPrice
		}
		l.entries = []entry{e}
	}
	return nil
}
