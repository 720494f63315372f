package console

import (
	"cmp"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/a-h/templ"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/models"
)

// mostRows bounds the till's form, well within what one request may hold.
const mostRows = 500

// typedLines are the lines in the till's form.
type typedLines struct {
	items []item.Request
	// rows says which of the form's rows each item is on.
	rows []int
	// drawn is how many rows the form had, blank or not.
	drawn int
}

func (v *visit) typedLines() (lines typedLines) {
	filled := map[int]bool{}
	for field := range v.Gin.Request.PostForm {
		if row, _, ok := ui.RowOf(field); ok {
			if lines.drawn = max(lines.drawn, row+1); v.sent(field) != "" {
				filled[row] = true
			}
		}
	}
	lines.rows = slices.Sorted(maps.Keys(filled))
	for _, row := range lines.rows {
		lines.items = append(lines.items, v.typedLine(row))
	}
	return lines
}

func (v *visit) typedLine(row int) item.Request {
	sent := func(name string) string { return v.sent(ui.RowField(row, name)) }
	line := item.Request{
		VariantID: sent("variant_id"), Name: sent("name"), PayWith: sent("pay_with"),
		UnitPrice: v.Rules.ReadTyped(sent("unit_price"), v.Rules.Places()), Discount: v.Rules.ReadTyped(sent("discount"), v.Rules.Places()),
	}
	line.Quantity, _ = v.quantity(cmp.Or(sent("quantity"), "1")) // What is no number is refused as none.
	if sent("gift_card") != "" {
		line.Name, line.GiftCard = cmp.Or(line.Name, v.say("Gift card")), &item.CardRequest{CardMail: models.CardMail{Email: sent("gift_card.email")}}
		if code := sent("gift_card.code"); code != "" {
			line.GiftCard.Code = &code
		}
	}
	for category := range strings.SplitSeq(sent("categories"), ",") {
		if category = strings.TrimSpace(category); category != "" {
			line.Categories = append(line.Categories, category)
		}
	}
	return line
}

// digestOf stands for everything about a part of a request, in a few bytes.
func digestOf(part any) string {
	text, _ := json.Marshal(part) // It is made to be JSON.
	return fmt.Sprintf("%x", sha256.Sum256(text))
}

// shown is how many rows to draw.
func (l typedLines) shown() int { return min(max(l.drawn, 1), mostRows) }

// rowFields are the controls of one row. Each tells a screen reader which line it is on.
func (s *sale) rowFields(prefix, line string) []ui.Field {
	fields := []ui.Field{
		{Name: "variant_id", Label: s.say("Variant ID"), More: templ.Attributes{"autofocus": line == "1" && s.lines.drawn == 0}},
		{Name: "quantity", Label: s.say("Quantity"), More: templ.Attributes{"inputmode": "numeric", "placeholder": "1"}},
		{Name: "unit_price", Label: s.say("Unit price"), Type: "amount", More: templ.Attributes{}},
		{Name: "name", Label: s.say("Name"), More: templ.Attributes{"placeholder": s.say("Optional")}},
		{Name: "categories", Label: s.say("Categories"), More: templ.Attributes{"placeholder": s.say("One, another")}},
		{Name: "discount", Label: s.say("Discount"), Type: "amount", More: templ.Attributes{"placeholder": s.say("Off the line")}},
	}
	if coins := s.Rules.Carts.PricedIn; coins != "" && !s.guest() {
		fields = append(fields, ui.Field{Name: "pay_with", Label: s.say("Pay with %s", s.Name(coins)), Type: "checkbox", Value: coins, More: templ.Attributes{}})
	}
	if hasGiftCards(s.Rules) {
		fields = append(fields, ui.Field{Name: "gift_card", Label: s.say("This is a gift card"), Type: "checkbox", Value: "yes", More: templ.Attributes{}})
	}
	for i, field := range fields {
		fields[i].Name, field.More["aria-label"] = prefix+field.Name, s.say("%s, line %s", field.Label, line)
	}
	return fields
}
