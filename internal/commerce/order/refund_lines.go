package order

import (
	"encoding/json"
	"fmt"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// Return is some units of one of an order's lines.
type Return struct {
	ID          string       `json:"id" doc:"The line's ID."`
	Quantity    int64        `json:"quantity" minimum:"1" maximum:"1000000"`
	GiftCardIDs []uuid.UUID  `json:"gift_card_ids,omitempty" maxItems:"100" doc:"Which of a line's gift cards come back. By default, the last that are unused."`
	Amount      amount.Input `json:"amount,omitempty" doc:"For one gift card, some of which has been spent: refund only this much."`
}

// Returns are the lines of a refund. Null reads as none, so that it cannot pass for a refund of everything.
type Returns []Return

// UnmarshalJSON never leaves the list nil.
func (r *Returns) UnmarshalJSON(data []byte) error {
	err := json.Unmarshal(data, (*[]Return)(r))
	if *r == nil {
		*r = Returns{}
	}
	return err
}

// Surcharges is how much of an order's surcharges to refund: an amount, or AllSurcharges.
type Surcharges amount.Input

// The values of Surcharges that are not amounts.
const (
	AllSurcharges Surcharges = "true"
	noSurcharges  Surcharges = "false"
)

// UnmarshalJSON keeps a null, to be refused by name.
func (s *Surcharges) UnmarshalJSON(data []byte) error {
	if *s = Surcharges(data); string(data) == "null" {
		return nil
	}
	return (*amount.Input)(s).UnmarshalJSON(data)
}

// MarshalJSON writes equal amounts alike.
func (s Surcharges) MarshalJSON() ([]byte, error) { return amount.Input(s).MarshalJSON() }

func (r RefundRequest) byLine() bool { return r.Items != nil || r.Surcharges != "" }

func (r RefundRequest) checkLines(rules *program.Program) error {
	if r.Amount.Given() {
		return refusal.Invalid("amount", "must be left out of a refund that has items or surcharges")
	} else if len(r.Items) > item.MaxLines {
		return refusal.Invalid("items", "must have at most %d lines", item.MaxLines)
	}
	some := r.Surcharges == AllSurcharges
	if !some && r.Surcharges != noSurcharges {
		money, err := amount.Input(r.Surcharges).OrZero("surcharges", rules.Places())
		if err != nil {
			return err
		}
		some = money.IsPositive()
	}
	if len(r.Items) == 0 && !some {
		return refusal.Invalid("items", "must name a line, unless surcharges are refunded; leave out both to refund all that is left")
	}
	seen := make(map[string]bool, len(r.Items))
	for i, line := range r.Items {
		if line.Quantity < 1 {
			return refusal.Invalid(fmt.Sprintf("items[%d].quantity", i), "must be at least 1")
		} else if seen[line.ID] {
			return refusal.Invalid(fmt.Sprintf("items[%d].id", i), "is given twice")
		}
		seen[line.ID] = true
	}
	return nil
}

// returnLines works out a refund by line that comes after some runs, and returns the order's runs and remains after it.
func (r RefundRequest) returnLines(rules *program.Program, order *models.Order, runs []models.ReturnRun, f *models.Refund) ([]models.ReturnRun, *remains, error) {
	before := remainsAfter(rules, order, extend(runs, models.ReturnRun{Lines: map[int]decimal.Decimal{}}))
	positions := make(map[string]int, len(order.Items))
	for i, line := range order.Items {
		positions[line.ID] = i
	}
	taken := map[int]decimal.Decimal{}
	for n, wanted := range r.Items {
		i, ok := positions[wanted.ID]
		if !ok {
			return nil, nil, refusal.Invalid(fmt.Sprintf("items[%d].id", n), "must be one of the order's lines, of which it has %d", len(order.Items))
		}
		if order.Items[i].GiftCard != nil {
			recall, err := wanted.recall(rules, order, n)
			if taken[i] = recall.Money; err != nil {
				return nil, nil, err
			}
			continue
		} else if wanted.GiftCardIDs != nil || wanted.Amount.Given() {
			return nil, nil, refusal.Invalid(fmt.Sprintf("items[%d].id", n), "must be a line of gift cards, to have an amount or gift_card_ids")
		}
		if taken[i] = decimal.NewFromInt(wanted.Quantity); taken[i].GreaterThan(before.units[i]) {
			return nil, nil, refusal.ReturnTooLarge.New("line", wanted.ID, "left", before.units[i], "quantity", order.Items[i].Quantity, "requested", wanted.Quantity)
		}
	}
	last := before.surcharges()
	left, wanted := before.value[last], amount.Input(r.Surcharges).Checked()
	if r.Surcharges == AllSurcharges {
		wanted = left
	}
	if wanted.GreaterThan(left) || (len(taken) == 0 && before.nothingFrom(last)) {
		if wanted.IsZero() {
			wanted = order.Surcharges
		}
		return nil, nil, refusal.ReturnTooLarge.New("line", "surcharges", "left", rules.Money(left), "quantity", rules.Money(order.Surcharges),
			"requested", rules.Money(wanted))
	} else if wanted.IsPositive() || r.Surcharges == AllSurcharges {
		taken[last] = wanted
	}

	after := remainsAfter(rules, order, extend(runs, models.ReturnRun{Lines: taken}))
	// Coins for a whole cart cover its shipping too. Once they are all back, nothing is paying for that.
	if coins := coinAsset(order); coins != "" && amount.Total(after.redeemed[coins]).IsZero() && after.worth[coins][last].IsPositive() {
		taken[last] = left
		after = remainsAfter(rules, order, extend(runs, models.ReturnRun{Lines: taken}))
	}
	runs = extend(runs, models.ReturnRun{Lines: taken})
	runs[len(runs)-1].Refunded = order.Total.Sub(amount.Total(after.value))
	for _, wanted := range r.Items {
		i := positions[wanted.ID]
		f.Items = append(f.Items, models.RefundItem{
			ID: wanted.ID, VariantID: order.Items[i].VariantID, Name: order.Items[i].Name, Quantity: wanted.Quantity,
			Amount: before.value[i].Sub(after.value[i]),
		})
	}
	f.Surcharges = left.Sub(after.value[last])
	return runs, after, nil
}
