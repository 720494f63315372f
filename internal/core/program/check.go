package program

import (
	"cmp"
	"regexp"
	"time"

	"github.com/bojanz/currency"
	"github.com/shopspring/decimal"
	"golang.org/x/text/language"
)

const (
	maxAssets = 32
	maxPlaces = 8
	maxMonths = 1200
	maxDays   = 3650
)

var (
	codeSpelling = regexp.MustCompile(`^[a-z][a-z0-9_]{0,39}$`)
	one          = decimal.NewFromInt(1)
)

// checkProgram checks a decoded program and fills in its defaults.
func (m *mistakes) checkProgram(p *Program) {
	m.checkBusiness(p)
	if len(p.Assets) == 0 || len(p.Assets) > maxAssets {
		m.add("assets", "must list from 1 to %d assets", maxAssets)
	}
	for _, code := range p.AssetCodes() {
		m.checkAsset(p, code)
	}
	for _, code := range p.AssetCodes() {
		m.checkAssetRules(p, p.Assets[code])
	}

	p.Carts.Hold = cmp.Or(p.Carts.Hold, Duration(30*time.Minute))
	p.Orders.ClaimWithin = cmp.Or(p.Orders.ClaimWithin, Duration(30*day))
	p.Orders.BackdateWithin = cmp.Or(p.Orders.BackdateWithin, Duration(30*day))
	p.Approvals.Deadline = cmp.Or(p.Approvals.Deadline, Duration(day))
	if limit := p.Orders.ApproveRefundsAbove; limit != nil {
		m.notNegative("orders.approve_refunds_above", *limit, p.Places())
	}
	if p.Carts.PricedIn != "" {
		if asset := m.asset(p, "carts.priced_in", p.Carts.PricedIn); asset != nil && (asset.IsStoreCredit() || !asset.CanSpend()) {
			m.add("carts.priced_in", "must name spendable points or coins")
		}
	}
	m.checkActions(p)
	m.checkConversions(p)
	m.checkEvents(p)
	m.checkTiers(p)
	m.checkMilestones(p)
	m.checkRewards(p)
	m.checkGiftCards(p)
	p.listOwed()
	m.checkCompatible(p)
	m.checkAccounts(p)
}

func (m *mistakes) checkBusiness(p *Program) {
	digits, known := currency.GetDigits(p.Currency)
	if !known || p.Currency == "" {
		m.add("currency", "must be an ISO 4217 code such as USD or IDR")
	}
	p.CurrencyPlaces = cmp.Or(p.CurrencyPlaces, new(int32(digits)))
	m.places("currency_places", p.CurrencyPlaces)

	p.Locale = cmp.Or(p.Locale, "en-US")
	tag, err := language.Parse(p.Locale)
	if err != nil {
		m.add("locale", "must be a language and country such as en-US or id-ID")
	}
	region, _ := tag.Region()
	p.region = region.String()

	p.TimeZone = cmp.Or(p.TimeZone, "UTC")
	if p.zone, err = time.LoadLocation(p.TimeZone); err != nil || p.TimeZone == "Local" {
		p.zone = time.UTC
		m.add("time_zone", "must be an IANA time zone such as Asia/Jakarta")
	}
}

func (m *mistakes) checkCompatible(p *Program) {
	if code := p.Compatible.Coins; code != "" && code != p.Carts.PricedIn {
		m.add("compatible.coins", "must be the same asset as carts.priced_in")
	}
	if code := p.Compatible.Points; code != "" {
		m.asset(p, "compatible.points", code)
	}
	if code := p.Compatible.StoreCredit; code != "" {
		if asset := m.asset(p, "compatible.store_credit", code); asset != nil && !asset.IsStoreCredit() {
			m.add("compatible.store_credit", "must name an asset of kind store_credit")
		}
	}
}
