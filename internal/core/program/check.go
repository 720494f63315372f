package program

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/bojanz/currency"
	"github.com/shopspring/decimal"
	"golang.org/x/text/language"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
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
	p.Approvals.Deadline = cmp.Or(p.Approvals.Deadline, Duration(day))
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
	m.checkCompatible(p)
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

func (m *mistakes) checkAsset(p *Program, code string) {
	asset, path := p.Assets[code], "assets."+code
	asset.Code = code
	m.code(path, code)
	for lang := range asset.Singular {
		m.oneOf(path+".singular."+lang, &lang, string(i18n.English), string(i18n.Indonesian))
	}
	for lang := range asset.Names {
		m.oneOf(path+".names."+lang, &lang, string(i18n.English), string(i18n.Indonesian))
	}
	m.oneOf(path+".kind", &asset.Kind, KindPoints, KindStoreCredit)
	m.places(path+".places", &asset.Places)
	m.notNegative(path+".value", asset.Value, amount.MaxPlaces)
	m.between(path+".lifetime_months", asset.LifetimeMonths, maxMonths)
	m.between(path+".grace_days", asset.GraceDays, maxDays)
	m.between(path+".waiting_days", asset.WaitingDays, maxDays)
	if asset.LifetimeMonths > 0 && asset.WaitingDays >= 28*asset.LifetimeMonths {
		m.add(path+".waiting_days", "must be shorter than the lifetime, or earnings expire before they can be spent")
	}
	if !asset.IsStoreCredit() {
		return
	}
	if m.lines[path+".places"] != 0 && asset.Places != p.Places() {
		m.add(path+".places", "must be left out: store credit has the currency's places")
	}
	if m.lines[path+".value"] != 0 && !asset.Value.Equal(one) {
		m.add(path+".value", "must be left out: store credit is worth its face value")
	}
	asset.Places, asset.Value = p.Places(), one
	if asset.CanSpend() {
		asset.Redeem = cmp.Or(asset.Redeem, &RedeemRule{})
	}
	for other, earlier := range p.Assets {
		if other < code && earlier.IsStoreCredit() {
			m.add(path+".kind", "cannot be store_credit: %s already is", other)
		}
	}
}

func (m *mistakes) checkAssetRules(p *Program, asset *Asset) {
	path := "assets." + asset.Code
	if limit := asset.ApproveAdjustmentsAbove; limit != nil {
		m.notNegative(path+".approve_adjustments_above", *limit, asset.Places)
	}
	if rule := asset.Earn; rule != nil {
		if m.lines[path+".earn.amount"] == 0 {
			rule.Amount = one
		}
		m.positive(path+".earn.amount", rule.Amount, asset.Places)
		m.positive(path+".earn.per", rule.Per, p.Places())
		m.oneOf(path+".earn.on", &rule.On, OnTotalLessTax, OnTotal, OnBase)
	}
	if rule := asset.Redeem; rule != nil {
		m.needsValue(path+".redeem", asset)
		if !asset.CanSpend() {
			m.add(path+".redeem", "cannot be set on an asset that is not spendable")
		}
		m.notNegative(path+".redeem.minimum", rule.Minimum, asset.Places)
		rule.MaxShare = cmp.Or(rule.MaxShare, &one)
		if !rule.MaxShare.IsPositive() || rule.MaxShare.GreaterThan(one) {
			m.add(path+".redeem.max_share", "must be above 0 and at most 1; 30%% is 0.3")
		}
		m.oneOf(path+".redeem.over_limit", &rule.OverLimit, OverLimitRefuse, OverLimitApproval)
	}
	if rule := asset.Seller; rule != nil {
		m.asset(p, path+".seller.earns", rule.Earns)
		m.positive(path+".seller.rate", rule.Rate, amount.MaxPlaces)
	}
	if rule := asset.Transfer; rule != nil {
		m.positive(path+".transfer.daily_cap", rule.DailyCap, asset.Places)
	}
	if rule := asset.Withdraw; rule != nil {
		m.needsValue(path+".withdraw", asset)
		if len(rule.Minimum) == 0 {
			m.add(path+".withdraw.minimum", "must give the least money that each role may withdraw")
		}
		for role, least := range rule.Minimum {
			m.role(path+".withdraw.minimum."+role, role)
			m.notNegative(path+".withdraw.minimum."+role, least, p.Places())
		}
		m.notNegative(path+".withdraw.auto_approve_below", rule.AutoApproveBelow, p.Places())
		rule.Deadline = cmp.Or(rule.Deadline, Duration(7*day))
		m.oneOf(path+".withdraw.payout", &rule.Payout, PayoutManual, PayoutHTTP)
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

func (m *mistakes) asset(p *Program, path, code string) *Asset {
	asset := p.Assets[code]
	if asset == nil {
		m.add(path, "must be one of the assets: %s", strings.Join(p.AssetCodes(), ", "))
	}
	return asset
}

func (m *mistakes) code(path, code string) {
	if !codeSpelling.MatchString(code) {
		m.add(path, "must be named with up to 40 lower-case letters, digits and underscores, starting with a letter")
	}
}

// oneOf checks a choice. The first option is the default.
func (m *mistakes) oneOf(path string, value *string, options ...string) {
	*value = cmp.Or(*value, options[0])
	if !slices.Contains(options, *value) {
		m.add(path, "must be one of: %s", strings.Join(options, ", "))
	}
}

func (m *mistakes) role(path, role string) {
	if !slices.Contains([]string{RoleReader, RoleCreator, RoleBoth}, role) {
		m.add(path, "must be one of the roles: reader, creator, both")
	}
}

// places also resets a bad figure, which later checks would otherwise round to.
func (m *mistakes) places(path string, places *int32) {
	if *places < 0 || *places > maxPlaces {
		*places = maxPlaces
		m.add(path, "must be from 0 to %d", maxPlaces)
	}
}

func (m *mistakes) between(path string, value, most int) {
	if value < 0 || value > most {
		m.add(path, "must be from 0 to %d", most)
	}
}

func (m *mistakes) positive(path string, value decimal.Decimal, places int32) {
	if !value.IsPositive() {
		m.add(path, "must be more than zero")
		return
	}
	m.notNegative(path, value, places)
}

func (m *mistakes) notNegative(path string, value decimal.Decimal, places int32) {
	if value.IsNegative() {
		m.add(path, "must not be negative")
	} else if !amount.Fits(value, places) {
		m.add(path, "must have at most %d decimal places", places)
	}
}

func (m *mistakes) needsValue(path string, asset *Asset) {
	if asset.Value.IsZero() {
		m.add(path, "needs the asset to have a value")
	}
}
