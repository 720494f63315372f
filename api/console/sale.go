package console

import (
	"cmp"
	"maps"
	"net/http"
	"net/url"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/models"
)

// sale is the till's form, and what it comes to.
type sale struct {
	*visit
	typed url.Values
	// lines are the form's rows that are not blank.
	lines typedLines
	// quote is nil until there is a total or a line to quote, and mistakes say why there is none.
	quote    *order.Quote
	mistakes *refusal.Error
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

func (s *sale) redeemable() (assets []*program.Asset) {
	if s.guest() || s.sellsCard() {
		return nil
	}
	for _, asset := range s.Rules.PointsFirst() {
		if asset.Redeem != nil {
			assets = append(assets, asset)
		}
	}
	return assets
}

func (s *sale) money(name string) amount.Input {
	return s.Rules.ReadTyped(s.typed.Get(name), s.Rules.Places())
}

func (s *sale) units(asset *program.Asset) amount.Input {
	return s.Rules.ReadTyped(s.typed.Get("redeem."+asset.Code), asset.Places)
}

// terms are the sale as typed, without its money payments.
func (s *sale) terms() order.Terms {
	terms := order.Terms{
		CustomerID: s.query("id"), Guest: s.guest(), Items: s.lines.items, Total: s.money("total"), Tax: s.money("tax"), BranchID: s.sent("branch_id"),
		GiftCards: s.cards(),
	}
	for _, asset := range s.redeemable() {
		if units := s.units(asset); units.Given() {
			terms.Redeem = append(terms.Redeem, order.Redeem{Asset: asset.Code, Amount: units})
		}
	}
	return terms
}

// due is the money left to pay. It follows from the form alone, so a form sent twice asks for the same sale.
// A sale by line must have been quoted.
func (s *sale) due() decimal.Decimal {
	due := s.money("total").Checked()
	if s.lines.items != nil {
		inCoins, _ := item.PaidInCoins(s.quote.Items)
		due = s.quote.Total.Sub(inCoins)
	}
	for _, asset := range s.redeemable() {
		due = due.Sub(s.Rules.ValueOf(asset, s.units(asset).Checked()))
	}
	return decimal.Max(due.Sub(s.paidByCards()), decimal.Zero)
}

// payments has the first method pay whatever a second leaves, unless the cashier says what was handed over.
func (s *sale) payments() []order.Tender {
	second := cmp.Or(s.money("second_amount"), "0")
	rest := amount.Of(decimal.Max(s.due().Sub(second.Checked()), decimal.Zero))
	return []order.Tender{{Method: s.sent("method"), Amount: cmp.Or(s.money("tendered"), rest)}, {Method: s.sent("second_method"), Amount: second}}
}

// change is negative while too little has been handed over.
func (s *sale) change() decimal.Decimal {
	return amount.Sum(s.payments(), func(t order.Tender) decimal.Decimal { return t.Amount.Checked() }).Sub(s.due())
}

// figures stands for all that the amount due depends on.
func (s *sale) figures() string {
	parts := []string{string(s.money("total")), s.due().String(), s.cardFigures()}
	for _, asset := range s.redeemable() {
		parts = append(parts, string(s.units(asset)))
	}
	if s.lines.items != nil {
		_, coins := item.PaidInCoins(s.quote.Items)
		parts = append(parts, s.quote.Total.String(), coins.String(), digestOf(s.lines.items))
	}
	return strings.Join(parts, "/")
}

// work quotes the sale. Points follow the most that can be redeemed until the cashier types another figure.
func (s *sale) work() (err error) {
	if !s.money("total").Given() && s.lines.items == nil {
		return nil
	}
	s.forgetCardAmounts()
	bare := s.terms()
	bare.Redeem, bare.GiftCards = nil, nil
	if err = s.ask(bare); err == nil {
		s.suggest()
		err = s.ask(s.terms())
	}
	if err == nil {
		s.noteCardAmounts()
	}
	if s.mistakes = refusal.From(err); s.mistakes == nil {
		return err
	}
	return nil
}

// ask gets a quote, with any mistake in a line put on that line's row.
func (s *sale) ask(terms order.Terms) (err error) {
	if s.lines.drawn > mostRows {
		return refusal.Invalid("items", "must have at most %d lines at the till", mostRows)
	}
	s.quote, err = s.quoteWithCodes(terms)
	return onRows(err, s.lines.rows)
}

// suggest fills in the first of the points only: the most of two assets together may exceed the total.
func (s *sale) suggest() {
	if assets := s.redeemable(); len(assets) > 0 && !assets[0].IsStoreCredit() && s.follows(assets[0]) {
		most := ""
		if units := s.quote.MostRedeemable[assets[0].Code]; units.IsPositive() {
			most = s.Rules.WriteTyped(units)
		}
		s.typed.Set("redeem."+assets[0].Code, most)
		s.typed.Set("suggested."+assets[0].Code, most)
	}
}

func (s *sale) follows(asset *program.Asset) bool {
	return s.typed.Get("redeem."+asset.Code) == s.typed.Get("suggested."+asset.Code)
}

// needsManager reports whether the sale would wait for approval, and for nothing else.
func (s *sale) needsManager() bool {
	if s.quote == nil || len(s.quote.Warnings) == 0 {
		return false
	}
	for _, warning := range s.quote.Warnings {
		rule := s.Asset(warning.Figures["asset"]).Redeem
		if warning.Code != string(refusal.OverLimit) || rule == nil || rule.OverLimit != program.OverLimitApproval {
			return false
		}
	}
	return true
}

// buyer names whom a sale is to. A guest's has no member.
func buyer(member *customer.Member) string {
	if member == nil {
		return "a guest"
	}
	return nameOf(member)
}

func showSale(v *visit) (err error) {
	s := v.sale()
	var member *customer.Member
	if !s.guest() {
		if member, err = customer.Get(v.Read(), v.query("id")); err != nil {
			return err
		}
	}
	if err := s.work(); err != nil {
		return err
	}
	f := v.form("sell")
	f.Sent = s.typed
	return v.render("Sale to "+buyer(member), salePage(s, f, member, "T-"+secret.Code(8)))
}

func showQuote(v *visit) error {
	s := v.sale()
	if err := s.work(); err != nil {
		return err
	}
	return ui.Render(v.Gin, http.StatusOK, quotePanel(s))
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
		// The cashier has not seen what this comes to, so nothing is sold yet.
		v.page.sessions.Put(v, noticeKey, v.say("Check the amount due, then complete the sale."))
		return showSale(v)
	}
	_, tenderedErr := s.money("tendered").OrZero("tendered", v.Rules.Places())
	_, secondErr := s.money("second_amount").OrZero("second_amount", v.Rules.Places())
	if err := check.All(tenderedErr, secondErr); err != nil {
		return err
	}
	request := order.Request{ID: v.sent("id"), Terms: s.terms()}
	request.Payments = s.payments()
	plan, err := order.PlanSale(v.Read(), request)
	if _, err := edge.Run(v.Call, plan, err); err != nil {
		return onRows(err, s.lines.rows)
	}
	v.page.sessions.Put(v, branchKey, request.BranchID)
	return v.redirect(link("/order", "id", request.ID))
}

var methods = []ui.Option{
	{Value: models.MethodCash, Label: "Cash"}, {Value: "card", Label: "Card"}, {Value: "qris", Label: "QRIS"},
	{Value: "transfer", Label: "Transfer"}, {Value: models.MethodOther, Label: "Other"},
}
