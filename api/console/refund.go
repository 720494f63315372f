package console

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/a-h/templ"
	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// linesRow marks the forms of a return by line, so that an empty one cannot pass for a refund of everything.
const linesRow = "lines"

// returnForm is a refund as it was typed. A line's row is its position in the order, which is shorter than its ID.
type returnForm struct {
	order.RefundRequest
	// rows says which row each of the request's items is on.
	rows []int
}

func (v *visit) returnForm() (f returnForm, err error) {
	f.Amount, f.VoidRequest = v.typed("amount", v.Rules.Places()), order.VoidRequest{To: v.sent("to"), Reason: v.sent("reason"), Message: v.sent("message")}
	if v.sent("row") != linesRow {
		return f, nil
	}
	sold, err := order.Get(v.Read(), v.query("id"))
	if err != nil {
		return f, err
	}
	var p check.Problems
	f.Items, f.Surcharges = order.Returns{}, order.Surcharges(v.typed("surcharges", v.Rules.Places()))
	for row, line := range sold.Items {
		field := ui.RowField(row, "quantity")
		if quantity, ok := v.quantity(cmp.Or(v.sent(field), "0")); !ok {
			p.Add(refusal.Invalid(field, "must be a whole number, or be left empty"))
		} else if quantity > 0 {
			f.Items, f.rows = append(f.Items, order.Return{ID: line.ID, Quantity: quantity}), append(f.rows, row)
		}
	}
	if money := v.typed("card_amount", v.Rules.Places()); money.Given() {
		i := slices.IndexFunc(sold.IssuedGiftCards, func(card models.IssuedGiftCard) bool { return card.ID.String() == v.sent("card") })
		if i < 0 {
			return f, refusal.Invalid("card", "must be one that the order sold")
		}
		card := sold.IssuedGiftCards[i]
		f.Items = append(f.Items, order.Return{ID: card.LineID, Quantity: 1, GiftCardIDs: []uuid.UUID{card.ID}, Amount: money})
		f.rows = append(f.rows, slices.IndexFunc(sold.Items, func(line models.OrderItem) bool { return line.ID == card.LineID }))
	}
	return f, p.Err()
}

// place puts a refusal beside the row that it is about, in words that fit the form.
func (f returnForm) place(err error) error {
	refused := refusal.From(onRows(err, f.rows))
	switch {
	case refused == nil:
	case refused.Code == refusal.ReturnTooLarge:
		if i := slices.IndexFunc(f.Items, func(r order.Return) bool { return r.ID == refused.Figures["line"] }); i >= 0 {
			refused.Fields = []refusal.Field{{Field: ui.RowField(f.rows[i], "quantity"), Message: "must be at most " + refused.Figures["left"]}}
		}
	case len(f.Items) == 0:
		for i, wrong := range refused.Fields {
			if wrong.Field == "items" {
				refused.Fields[i].Message = "are missing: say what comes back"
			}
		}
	}
	return err
}

func previewRefund(v *visit) error {
	f, err := v.returnForm()
	if err != nil {
		return err
	}
	preview, err := order.PreviewRefund(v, v.Scope, v.query("id"), f.RefundRequest)
	if err != nil {
		return f.place(err)
	}
	return showRecord(v, record{preview: &preview.Refund, previewed: f})
}

func refund(v *visit) error {
	f, err := v.returnForm()
	if err != nil {
		return err
	}
	done, err := v.Refund(order.PlanRefund(v.Read(), v.query("id"), f.RefundRequest))
	return v.refunded(done.Refund, f.place(err))
}

func void(v *visit) error {
	done, err := v.Refund(order.PlanVoid(v.Read(), v.query("id"), order.VoidRequest{}))
	return v.refunded(done.Refund, err)
}

// refunded opens a refund's receipt. One that waits for a manager has none yet.
func (v *visit) refunded(done models.Refund, err error) error {
	if err != nil {
		return v.done(err, "")
	}
	return v.doneAt(returnLink(done), nil, v.say("Refunded.")+" "+v.payBack(&done))
}

func (v *visit) refundMethods(sold *models.Order) []ui.Option {
	options := []ui.Option{{Value: models.ToOriginal, Label: v.say("Original payment")}}
	if _, err := v.Rules.StoreCredit(); err == nil && !sold.Guest {
		options = append(options, v.options(models.ToStoreCredit)...)
	}
	return options
}

// refundableCards are those of an order's gift cards of whose price something is left.
func (v *visit) refundableCards(sold *models.Order) (options []ui.Option) {
	for _, card := range sold.IssuedGiftCards {
		if card.Left().IsPositive() {
			options = append(options, ui.Option{Value: card.ID.String(), Label: v.cardName(card.Hint)})
		}
	}
	return options
}

// returnField asks how many of a line come back.
func (v *visit) returnField(row int, line models.OrderItem) ui.Field {
	return ui.Field{
		Name: ui.RowField(row, "quantity"), Label: v.say("Return of line %d, %s", row+1, v.LineName(line.Name, line.VariantID)), Quiet: true, Type: "number",
		More: templ.Attributes{"min": "0", "max": strconv.FormatInt(line.Quantity-line.Returned, 10), "placeholder": "0"},
	}
}

// bySign parts amounts into those that are positive and the sizes of those that are negative.
func bySign(amounts models.Amounts) (positive, negative models.Amounts) {
	positive, negative = models.Amounts{}, models.Amounts{}
	for asset, units := range amounts {
		if units.IsNegative() {
			negative[asset] = units.Neg()
		} else {
			positive[asset] = units
		}
	}
	return positive, negative
}
