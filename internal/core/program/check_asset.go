package program

import (
	"cmp"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
)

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
	m.between(path+".inactive_months", asset.InactiveMonths, maxMonths)
	m.between(path+".grace_days", asset.GraceDays, maxDays)
	m.between(path+".waiting_days", asset.WaitingDays, maxDays)
	if asset.LifetimeMonths > 0 && asset.WaitingDays >= 28*asset.LifetimeMonths {
		m.add(path+".waiting_days", "must be shorter than the lifetime, or earnings expire before they can be spent")
	} else if asset.InactiveMonths > 0 && asset.WaitingDays >= 28*asset.InactiveMonths {
		m.add(path+".waiting_days", "must be shorter than inactive_months, or earnings expire before they can be spent")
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
	if asset.Earn != nil {
		m.checkEarn(p, asset, path+".earn")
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
		m.names(path+".redeem.exclude_categories", rule.ExcludeCategories)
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
		m.checkWithdraw(p, path+".withdraw", rule)
	}
}

func (m *mistakes) checkWithdraw(p *Program, path string, rule *WithdrawRule) {
	if len(rule.Minimum) == 0 {
		m.add(path+".minimum", "must give the least money that each role may withdraw")
	}
	for role, least := range rule.Minimum {
		m.role(path+".minimum."+role, role)
		m.notNegative(path+".minimum."+role, least, p.Places())
		if rule.Fee.IsPositive() && !least.GreaterThan(rule.Fee) {
			m.add(path+".minimum."+role, "must be more than the fee, or nothing would be left to pay")
		}
		for name, most := range map[string]*decimal.Decimal{"daily_cap": rule.DailyCap, "monthly_cap": rule.MonthlyCap} {
			if most != nil && most.IsPositive() && most.LessThan(least) {
				m.add(path+"."+name, "must be at least the minimum for %s, who could otherwise never withdraw", role)
			}
		}
	}
	if rule.DailyCap != nil {
		m.positive(path+".daily_cap", *rule.DailyCap, p.Places())
	}
	if rule.MonthlyCap != nil {
		m.positive(path+".monthly_cap", *rule.MonthlyCap, p.Places())
	}
	m.notNegative(path+".fee", rule.Fee, p.Places())
	m.notNegative(path+".auto_approve_below", rule.AutoApproveBelow, p.Places())
	rule.Deadline = cmp.Or(rule.Deadline, Duration(7*day))
	if m.oneOf(path+".payout", &rule.Payout, PayoutManual, PayoutHTTP, PayoutXendit); rule.Payout == PayoutXendit && p.Currency != "IDR" {
		m.add(path+".payout", "can be xendit only if the currency is IDR")
	}
}

func (m *mistakes) needsValue(path string, asset *Asset) {
	if asset.Value.IsZero() {
		m.add(path, "needs the asset to have a value")
	}
}
