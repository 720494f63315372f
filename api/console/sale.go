package console

import (
	"maps"
	"net/http"
	"net/url"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// sale is the till's form, and what it comes to.
//
// The summary puts what it has worked out into the form. The sale then follows from the form alone, so one sent twice asks for the same sale.
type sale struct {
	*visit
	typed url.Values
	// lines are the form's rows that are not blank.
	lines typedLines
	// quote is nil until there is a total or a line to quote, and mistakes say why there is none.
	quote    *order.Quote
	mistakes *refusal.Error
	// caps say why less is redeemed than was typed, and doubts what the cashier must confirm.
	caps, doubts []string
	// misnumbered is why the receipt's number cannot be used.
	misnumbered *refusal.Error
	// held is why a form that was sent has sold nothing, though nothing in it is wrong.
	held string
	// earlier is another sale, which this form has already made.
	earlier *models.Operation
}

func (v *visit) sale() *sale {
	s := &sale{visit: v, typed: url.Values{}}
	maps.Copy(s.typed, v.Gin.Request.PostForm)
	s.lines = v.typedLines()
	return s
}

// guest reports whether the sale is to nobody in particular.
func (s *sale) guest() bool { return s.query("guest") != "" && s.query("id") == "" }

// byLine reports which form to draw: the one that was sent, or else the one that was asked for, or that the program needs.
func (s *sale) byLine() bool {
	if s.lines.drawn > 0 || s.typed.Has("total") {
		return s.lines.drawn > 0
	}
	return s.query("by") == "line" || (s.query("by") == "" && readsLines(s.Rules))
}

// ways are those of entering a sale, and the one that is drawn.
func (s *sale) ways() (string, []ui.Option) {
	ways := []ui.Option{{Value: "total", Label: s.say("By total")}, {Value: "line", Label: s.say("By line")}}
	if hasGiftCards(s.Rules) {
		ways = append(ways, ui.Option{Value: byCard, Label: s.say("Gift card")})
	}
	return either(s.sellsCard(), byCard, either(s.byLine(), "line", "total")), ways
}

func (s *sale) money(name string) amount.Input {
	return s.Rules.ReadTyped(s.typed.Get(name), s.Rules.Places())
}

// bill is the sale as typed, without anything that pays for it.
func (s *sale) bill() order.Terms {
	return order.Terms{
		CustomerID: s.query("id"), Guest: s.guest(), Items: s.lines.items,
		Total: s.money("total"), Tax: s.money("tax"), Surcharges: s.money("surcharges"),
	}
}

// terms are the bill with its redemptions and gift cards.
func (s *sale) terms() order.Terms {
	terms := s.bill()
	terms.Redeem, terms.GiftCards = s.redemptions(), s.cards()
	return terms
}

// total is that of the bill. A sale by line must have been quoted.
func (s *sale) total() decimal.Decimal {
	if s.lines.items != nil {
		return s.quote.Total
	}
	return s.money("total").Checked()
}

// due is the money left to pay.
func (s *sale) due() decimal.Decimal {
	due := s.total()
	if s.lines.items != nil {
		inCoins, _ := item.PaidInCoins(s.quote.Items)
		due = due.Sub(inCoins)
	}
	for _, redeem := range s.redemptions() {
		due = due.Sub(s.Rules.ValueOf(s.Asset(redeem.Asset), redeem.Amount.Checked()))
	}
	return decimal.Max(due.Sub(s.paidByCards()), decimal.Zero)
}

// figures stands for all that the summary's amount due depends on.
func (s *sale) figures() string {
	parts := []any{s.terms(), s.due().String(), s.redemptionFigures()}
	if s.lines.items != nil {
		_, coins := item.PaidInCoins(s.quote.Items)
		parts = append(parts, coins.String())
	}
	return digestOf(parts)
}

// work makes the summary.
func (s *sale) work() error {
	if !s.money("total").Given() && s.lines.items == nil {
		return nil
	}
	s.forgetCardAmounts()
	err := s.fitRedemptions()
	if err == nil {
		err = s.ask(s.terms())
	}
	if s.mistakes = refusal.From(err); s.mistakes != nil {
		return nil //nolint:nilerr // The summary shows it.
	} else if err != nil {
		return err
	}
	s.noteCardAmounts()
	err = s.checkNumber()
	if s.misnumbered = refusal.From(err); err != nil && s.misnumbered == nil {
		return err
	}
	return s.doubt()
}

// ask gets a quote, with any mistake in a line put on that line's row.
func (s *sale) ask(terms order.Terms) (err error) {
	if s.lines.drawn > mostRows {
		return refusal.Invalid("items", "must have at most %d lines at the till", mostRows)
	}
	s.quote, err = s.quoteWithCodes(terms)
	return onRows(err, s.lines.rows)
}

func showSale(v *visit) error { return v.sale().show() }

func (s *sale) show() (err error) {
	var member *customer.Member
	title := s.say("Sale to a guest")
	if !s.guest() {
		if member, err = customer.Get(s.Read(), s.query("id")); err != nil {
			return err
		}
		title = s.say("Sale to %s", nameOf(member))
	}
	if err := s.work(); err != nil {
		return err
	}
	return s.render(title, salePage(s, s.saleForm(), title, member))
}

func showQuote(v *visit) error {
	s := v.sale()
	if err := s.work(); err != nil {
		return err
	}
	return ui.Render(v.Gin, http.StatusOK, quotePanel(s))
}

// hold shows the form again, with why it has sold nothing yet.
func (s *sale) hold(why phrase) error {
	s.held = s.say(why)
	return s.show()
}

func sell(v *visit) error {
	s := v.sale()
	if s.lines.items != nil {
		if err := s.ask(s.terms()); err != nil {
			return err
		}
	} else if s.lines.drawn > 0 && !s.money("total").Given() {
		return refusal.Invalid(ui.RowField(0, "variant_id"), "is required")
	}
	if v.sent("quoted") != s.figures() {
		return s.hold("Check the amount due, then complete the sale.")
	}
	branch, branchErr := v.sentBranch()
	if err := check.All(s.checkHandedOver(), branchErr); err != nil {
		return err
	}
	before, err := s.sentBefore()
	if err != nil {
		return err
	} else if before == nil {
		if err := check.All(s.checkNumber(), s.doubt()); err != nil {
			return err
		} else if !s.sure() {
			return s.hold("Nothing is sold yet. Correct the sum that the summary queries, or confirm it.")
		}
	}
	request := order.Request{ID: s.orderID(), Terms: s.terms()}
	request.BranchID, request.Payments = branch, s.payments()
	return s.record(request, before != nil)
}

// record makes the sale, or finds the one that an earlier copy of the form made.
func (s *sale) record(request order.Request, repeat bool) error {
	plan, err := order.PlanSale(s.Read(), request)
	// Without the form's key in it, a second sale of the same things under the same number would pass for a repeat.
	plan.Identity = []any{plan.Request, s.sent(keyField)}
	_, err = edge.Run(s.Call, plan, err)
	switch {
	case refusal.Is(err, refusal.IdempotencyConflict):
		if s.earlier, err = s.sentBefore(); err != nil {
			return err
		} else if s.earlier == nil {
			return numberUsed()
		}
		return s.show()
	case err != nil:
		return onRows(err, s.lines.rows)
	case repeat:
		return s.doneAt(link("/order", "id", request.ID), nil, s.say("That form was sent twice. The sale is recorded once."))
	default:
		return s.redirect(link("/order", "id", request.ID))
	}
}
