package order

import (
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/commerce/giftcard"
	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// Terms are a sale as a till or a booking app describes it.
type Terms struct {
	CustomerID string       `json:"customer_id" required:"false" doc:"Required, unless guest is set."`
	Total      amount.Input `json:"total" required:"false" doc:"With tax and surcharges, before redemptions. With items it may be left out."`
	Tax        amount.Input `json:"tax,omitempty" doc:"With items it is on top of their prices, and is the sum of their own if they have any."`
	Surcharges amount.Input `json:"surcharges,omitempty" doc:"Penalties, shipping and other fees."`
	BranchID   string       `json:"branch_id,omitempty"`
	Redeem     []Redeem     `json:"redeem,omitempty" maxItems:"32"`
	Payments   []Tender     `json:"payments,omitempty" maxItems:"20"`
	PayLater   bool         `json:"pay_later,omitempty" doc:"Spend the redemptions now, and earn when the order is settled."`

	Items      []item.Request    `json:"items,omitempty" maxItems:"2000"`
	GiftCards  []giftcard.Use    `json:"gift_cards,omitempty" maxItems:"20" doc:"They pay in this order, after the redemptions and before the payments."`
	Guest      bool              `json:"guest,omitempty" doc:"Record the sale with no customer. It earns if it is claimed."`
	OccurredAt string            `json:"occurred_at,omitempty" doc:"When the sale was made, as an RFC 3339 time, if that was earlier. It earns by the rules of that moment."`
	Metadata   map[string]string `json:"metadata,omitempty" maxProperties:"20" doc:"Yours: Scrip only keeps it."`
}

// Redeem pays part of an order with an asset.
type Redeem struct {
	Asset  string       `json:"asset"`
	Amount amount.Input `json:"amount"`
}

// sale is an order that is not yet stored. Its redemptions have no value until they are priced.
type sale struct {
	*models.Order
	redemptions []models.Payment
	cards       []models.CardUse
	money       []models.Payment
}

// check reads what can be read without the database or the time.
func (t Terms) check(scope *tenant.Scope) (sale, error) {
	var p check.Problems
	rules := scope.Program
	s := sale{Order: &models.Order{BranchID: t.BranchID, PayLater: t.PayLater, Metadata: t.Metadata, ProgramVersion: scope.ProgramVersion}}
	s.CustomerID = p.Text(scope.Actor.Buyer(t.CustomerID, t.Guest))
	p.Add(bill{t.Items, t.Total, t.Tax, t.Surcharges}.read(rules, s.Order), check.OptionalID("branch_id", t.BranchID), checkMetadata(t.Metadata))
	if t.OccurredAt != "" {
		at, err := time.Parse(time.RFC3339, t.OccurredAt)
		if s.OccurredAt = new(at.UTC().Truncate(time.Microsecond)); err != nil {
			p.Add(refusal.Invalid("occurred_at", "must be a time with its zone, such as 2027-03-01T09:00:00+07:00"))
		}
	}
	for i, redeem := range t.Redeem {
		asset, err := rules.Asset(redeem.Asset)
		if err != nil {
			return s, err
		}
		if slices.ContainsFunc(t.Redeem[:i], func(earlier Redeem) bool { return earlier.Asset == redeem.Asset }) {
			p.Add(refusal.Invalid(fmt.Sprintf("redeem[%d].asset", i), "is given twice"))
		}
		units := p.Amount(redeem.Amount.NonNegative(fmt.Sprintf("redeem[%d].amount", i), asset.Places))
		if units.IsPositive() {
			s.redemptions = append(s.redemptions, models.Payment{Method: asset.Kind, Asset: asset.Code, Amount: units})
		}
	}
	s.redemptions = inTurn(rules, s.redemptions)
	if t.Guest && (len(s.redemptions) > 0 || coinAsset(s.Order) != "") {
		p.Add(refusal.Invalid("guest", "has no balance, so it cannot go with redeem or pay_with"))
	}

	var err error
	s.money, err = checkTenders(rules, t.Payments)
	const later = "must be left out with pay_later: send them when the order is settled"
	if p.Add(err); t.PayLater && len(s.money) > 0 {
		p.Add(refusal.Invalid("payments", later))
	}
	if t.PayLater && len(t.GiftCards) > 0 {
		p.Add(refusal.Invalid("gift_cards", later))
	}
	return s, p.Err()
}

// bill is what a sale comes to, as a caller sends it.
type bill struct {
	items                  []item.Request
	total, tax, surcharges amount.Input
}

// read gives an order its lines and totals.
func (b bill) read(rules *program.Program, order *models.Order) error {
	var p check.Problems
	items, err := item.Check(rules, b.items)
	p.Add(err)
	if len(b.items) == 0 || b.total.Given() {
		order.Total = p.Amount(b.total.NonNegative("total", rules.Places()))
	}
	order.Tax = p.Amount(item.Tax(rules, items, b.tax))
	order.Surcharges = p.Amount(b.surcharges.OrZero("surcharges", rules.Places()))
	if err := p.Err(); err != nil {
		return err
	}
	if order.Items = item.Lines(items, decimal.Zero, order.Tax, rules.Places()); order.Items == nil {
		if least := order.Tax.Add(order.Surcharges); least.GreaterThan(order.Total) {
			return refusal.Invalid("total", "includes tax and surcharges, so it must be at least %s", least)
		}
		return nil
	}
	total := amount.Sum(order.Items, item.Total).Add(order.Surcharges)
	if b.total.Given() && !total.Equal(order.Total) {
		return refusal.Invalid("total", "must be %s, which is what the items, tax and surcharges come to, or be left out", total)
	}
	order.Total, err = amount.Of(total).NonNegative("total", rules.Places())
	return err
}

func checkMetadata(metadata map[string]string) error {
	const mostKeys, longestKey, longestValue = 20, 40, 500
	if len(metadata) > mostKeys {
		return refusal.Invalid("metadata", "must have at most %d keys", mostKeys)
	}
	var p check.Problems
	for _, key := range slices.Sorted(maps.Keys(metadata)) {
		if key == "" || check.Short("", key, longestKey) != nil {
			return refusal.Invalid("metadata", "must have keys of 1 to %d characters", longestKey)
		}
		p.Add(check.Short("metadata."+key, metadata[key], longestValue))
	}
	return p.Err()
}

// clockSlack is how far ahead a till's clock may run.
const clockSlack = 30 * time.Second

// prepare finishes a checked sale from the database: the version of the program that it earns
// under, and what its lines cost in coins. Received is when Scrip was sent it.
func (s sale) prepare(r tenant.Reader, received time.Time) (err error) {
	if s.CreatedAt = received; s.OccurredAt != nil {
		earliest := (-r.Program.Orders.BackdateWithin).After(received)
		switch {
		case s.OccurredAt.After(received.Add(clockSlack)):
			return refusal.Invalid("occurred_at", "must not be in the future: it is now %s", localTime(r.Program, received))
		case s.OccurredAt.Before(earliest):
			return refusal.Invalid("occurred_at", "must not be before %s, which is as far back as orders.backdate_within allows", localTime(r.Program, earliest))
		case s.OccurredAt.After(received):
			s.OccurredAt = &received
		}
		if s.ProgramVersion, err = r.VersionAt(*s.OccurredAt); err != nil {
			return err
		}
	}
	return priceCoins(r, s.Items)
}

// priceCoins gives the lines with pay_with their coin prices, and refuses money for one that is sold only for coins.
func priceCoins(r tenant.Reader, lines []models.OrderItem) error {
	asset := r.Program.Carts.PricedIn
	if asset == "" || len(lines) == 0 {
		return nil
	}
	prices, err := cart.PricesOf(r, lines)
	for i := 0; i < len(lines) && err == nil; i++ {
		if lines[i].PayWith != "" {
			lines[i].Coins, err = cart.CoinPrice(prices, lines[i], asset)
		} else if prices[lines[i].VariantID].PaymentType == models.PayPoints {
			err = cart.AboutLine(refusal.CoinsOnly, lines[i], asset)
		}
	}
	return err
}

func localTime(rules *program.Program, t time.Time) string {
	return t.In(rules.Zone()).Format(time.RFC3339)
}
