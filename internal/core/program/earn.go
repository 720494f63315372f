package program

import (
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/models"
)

// The parts of an order that can earn.
const (
	OnTotal        = "total"
	OnTotalLessTax = "total_less_tax"
	OnBase         = "base" // the total less tax and surcharges
)

// EarnRule gives Amount for each whole Per of money in an order. If both are zero, only its items' bonuses earn.
type EarnRule struct {
	Amount decimal.Decimal `json:"amount,omitzero"`
	Per    decimal.Decimal `json:"per"`
	On     string          `json:"on,omitempty"`
	// ExcludePaidWith are the assets whose part of an order earns nothing.
	ExcludePaidWith []string `json:"exclude_paid_with,omitempty"`
	// Items are tried in order on each line, and the first that matches applies.
	Items []ItemRule `json:"items,omitempty"`

	// firstFor finds the earliest of Items for a variant, or for a category in lower case.
	firstFor map[goods]int
}

// ItemRule changes what the lines of one category, or of one variant, earn.
type ItemRule struct {
	Category string `json:"category,omitempty"`
	Variant  string `json:"variant,omitempty"`
	// Multiplier is applied to the money that the line earns on. The default is 1.
	Multiplier *decimal.Decimal `json:"multiplier,omitempty"`
	// Bonus is earned for each unit, on top.
	Bonus decimal.Decimal `json:"bonus,omitzero"`
}

// goods is a variant or a category.
type goods struct{ variant, category string }

func (r ItemRule) goods() goods { return goods{r.Variant, strings.ToLower(r.Category)} }

// match is the place in Items of the rule for a line, or len(Items) if it has none.
func (r EarnRule) match(line Line) int {
	first := len(r.Items)
	try := func(key goods) {
		if i, ok := r.firstFor[key]; ok {
			first = min(first, i)
		}
	}
	try(goods{variant: line.VariantID})
	for _, category := range line.Categories {
		try(goods{category: strings.ToLower(category)})
	}
	return first
}

// Line is one line of an order, as the rules see it.
type Line struct {
	VariantID  string
	Categories []string
	Quantity   decimal.Decimal
	// Total includes Tax.
	Total, Tax decimal.Decimal
	// Surcharges marks the line that stands for the order's surcharges.
	Surcharges bool
	// GiftCard marks a line that sells gift cards, which earns nothing.
	GiftCard bool
	// Paid is the money of the line that each asset paid.
	Paid models.Amounts
}

// fine is the places to which a line's part in an earning is kept. That part is rounded up, so parts
// that add up to a whole step never fall short of it, and no number of lines can make up a unit.
const fine = 40

// counts is the money that a line earns on, before any rule by item. Of a line that excluded assets paid a part of, only left earns.
func (r EarnRule) counts(line Line) (money decimal.Decimal, left *decimal.Decimal) {
	switch money = line.Total; {
	case r.On == OnBase && line.Surcharges, line.GiftCard:
		return decimal.Zero, &decimal.Zero
	case r.On != OnTotal && !line.Tax.IsZero():
		money = money.Sub(line.Tax)
	}
	for _, code := range r.ExcludePaidWith {
		if paid, ok := line.Paid[code]; ok {
			rest := line.Total
			if left != nil {
				rest = *left
			}
			left = new(rest.Sub(paid))
		}
	}
	return part(money, left, line.Total), left
}

// part is value × left ÷ total, or all of the value if left is nil.
func part(value decimal.Decimal, left *decimal.Decimal, total decimal.Decimal) decimal.Decimal {
	switch {
	case left == nil:
		return value
	case !left.IsPositive():
		return decimal.Zero
	case value.Equal(total):
		return *left
	}
	return amount.CeilDiv(value.Mul(*left), total, fine)
}

// Weigh is what each line earns on, and each line's bonus, before either is rounded.
func (r EarnRule) Weigh(lines []Line) (weights, bonuses []decimal.Decimal) {
	weights, bonuses = make([]decimal.Decimal, len(lines)), make([]decimal.Decimal, len(lines))
	for i, line := range lines {
		money, left := r.counts(line)
		if n := r.match(line); n < len(r.Items) {
			money, bonuses[i] = money.Mul(*r.Items[n].Multiplier), part(line.Quantity, left, line.Total).Mul(r.Items[n].Bonus)
		}
		weights[i] = money
	}
	return weights, bonuses
}

// on is what the rule gives for some money, before it is rounded to the asset's places.
func (r EarnRule) on(money decimal.Decimal) decimal.Decimal {
	if r.Per.IsZero() {
		return decimal.Zero
	}
	return amount.FloorDiv(money, r.Per, 0).Mul(r.Amount)
}

// Earning is what an order earns in one asset. Its amount may be zero.
type Earning struct {
	Asset  *Asset
	Amount decimal.Decimal
	// Rate is in units for each unit of money, with any event and tier.
	Rate decimal.Decimal
	// Shares are the lines' parts of the amount, and By are the rules'.
	Shares []decimal.Decimal
	By     []models.EarnedBy
}

// Earnings works out what an order's lines earn. It rounds once for the order, and not for each line.
func (p *Program) Earnings(lines []Line, occasion Occasion) []Earning {
	var earnings []Earning
	for _, code := range p.AssetCodes() {
		if asset := p.Assets[code]; asset.Earn != nil {
			earnings = append(earnings, p.earning(asset, lines, occasion))
		}
	}
	return earnings
}

// Earned is the amount of each of Earnings, with no account of where it came from.
func (p *Program) Earned(lines []Line, occasion Occasion) models.Amounts {
	earned := models.Amounts{}
	for code, asset := range p.Assets {
		if asset.Earn != nil {
			weights, bonuses := asset.Earn.Weigh(lines)
			rule, _ := p.EarnRuleOn(asset, occasion)
			earned[code] = asset.earns(rule.forTier(occasion.Tier), amount.Total(weights), amount.Total(bonuses))
		}
	}
	return earned
}

func (a *Asset) earns(rule EarnRule, money, bonus decimal.Decimal) decimal.Decimal {
	return amount.Floor(rule.on(money).Add(bonus), a.Places)
}

func (r EarnRule) forTier(tier *Tier) EarnRule {
	if tier != nil {
		r.Amount = r.Amount.Mul(tier.Multiplier)
	}
	return r
}

func (p *Program) earning(asset *Asset, lines []Line, occasion Occasion) Earning {
	weights, bonuses := asset.Earn.Weigh(lines)
	money, bonus := amount.Total(weights), amount.Total(bonuses)
	wholeBonus := amount.Floor(bonus, asset.Places)
	under := func(rule EarnRule) decimal.Decimal { return asset.earns(rule, money, bonus) }

	e := Earning{Asset: asset, Amount: under(*asset.Earn)}
	e.By = asset.byItem(lines, e.Amount.Sub(wholeBonus), weights, wholeBonus, bonuses)
	raise := func(rule EarnRule, kind, name string) {
		if raised := under(rule); !raised.Equal(e.Amount) {
			e.By, e.Amount = append(e.By, models.EarnedBy{Asset: asset.Code, Rule: kind, Name: name, Amount: raised.Sub(e.Amount)}), raised
		}
	}
	rule, event := p.EarnRuleOn(asset, occasion)
	raise(rule, models.ByEvent, event)
	if tier := occasion.Tier; tier != nil {
		rule = rule.forTier(tier)
		raise(rule, models.ByTier, tier.Name)
	}
	if rule.Per.IsPositive() {
		e.Rate = amount.FloorDiv(rule.Amount, rule.Per, amount.MaxPlaces)
	}
	e.Shares = amount.Spread(e.Amount.Sub(wholeBonus), weights, asset.Places)
	for i, share := range amount.Spread(wholeBonus, bonuses, asset.Places) {
		e.Shares[i] = e.Shares[i].Add(share)
	}
	return e
}

// byItem divides what the usual rate and the bonuses gave among the rules. A rule that some line
// matched is listed even if it gave nothing, which may be its purpose.
func (a *Asset) byItem(lines []Line, usual decimal.Decimal, weights []decimal.Decimal, bonus decimal.Decimal, bonuses []decimal.Decimal) (by []models.EarnedBy) {
	rules := a.Earn.Items
	matched := make([]bool, len(rules)+1)
	ruleWeights, ruleBonuses := make([]decimal.Decimal, len(matched)), make([]decimal.Decimal, len(matched))
	for i, line := range lines {
		n := a.Earn.match(line)
		matched[n], ruleWeights[n], ruleBonuses[n] = true, ruleWeights[n].Add(weights[i]), ruleBonuses[n].Add(bonuses[i])
	}
	gave, bonusGave := amount.Spread(usual, ruleWeights, a.Places), amount.Spread(bonus, ruleBonuses, a.Places)
	if rest := gave[len(rules)]; rest.IsPositive() {
		by = append(by, models.EarnedBy{Asset: a.Code, Rule: models.ByRate, Amount: rest})
	}
	for n, rule := range rules {
		if !matched[n] {
			continue
		}
		part := models.EarnedBy{Asset: a.Code, Rule: models.ByCategory, Name: rule.Category, Amount: gave[n].Add(bonusGave[n])}
		if rule.Variant != "" {
			part.Rule, part.Name = models.ByVariant, rule.Variant
		}
		by = append(by, part)
	}
	return by
}

// Gives reports whether a member who buys can come by an asset: by an earn rule, or as one of the Bonuses.
func (p *Program) Gives(asset *Asset) bool {
	return asset.Earn != nil || slices.ContainsFunc(p.Bonuses(), func(bonus *Bonus) bool { return bonus.Asset == asset.Code })
}

// EarnsByPayment reports whether how an order is paid for can change what it earns.
func (p *Program) EarnsByPayment() bool {
	for _, asset := range p.Assets {
		if asset.Earn != nil && len(asset.Earn.ExcludePaidWith) > 0 {
			return true
		}
	}
	return false
}

// KindOf is the same for lines whose goods no rule tells apart.
func (p *Program) KindOf(line Line) string {
	var kind []byte
	for _, code := range p.AssetCodes() {
		asset := p.Assets[code]
		if kind = strconv.AppendBool(kind, asset.Excludes(line.Categories)); asset.Earn != nil {
			kind = strconv.AppendInt(kind, int64(asset.Earn.match(line)), 10)
		}
	}
	return string(kind)
}
