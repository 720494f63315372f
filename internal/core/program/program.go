// Package program describes a business's rules and does their arithmetic. It performs no I/O.
package program

import (
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// Program is one version of a business's rules, checked and with its defaults filled in.
// It is shared between requests, so nothing may change it after Parse.
type Program struct {
	Currency string `json:"currency"`
	// CurrencyPlaces defaults to the currency's own.
	CurrencyPlaces *int32 `json:"currency_places,omitempty"`
	// Locale sets how money is written and the country of a phone number that names none.
	Locale   string `json:"locale,omitempty"`
	TimeZone string `json:"time_zone,omitempty"`

	Assets      map[string]*Asset  `json:"assets"`
	Carts       CartRules          `json:"carts,omitzero"`
	Orders      OrderRules         `json:"orders,omitzero"`
	Approvals   ApprovalRules      `json:"approvals,omitzero"`
	Actions     map[string]*Action `json:"actions,omitempty"`
	Conversions []Conversion       `json:"conversions,omitempty"`
	Events      []Event            `json:"events,omitempty"`
	Tiers       *Tiers             `json:"tiers,omitempty"`
	Milestones  []Milestone        `json:"milestones,omitempty"`
	GiftCards   *GiftCardRules     `json:"gift_cards,omitempty"`
	Referrals   *ReferralRules     `json:"referrals,omitempty"`
	Welcome     *Bonus             `json:"welcome,omitempty"`
	Birthday    *Bonus             `json:"birthday,omitempty"`
	Compatible  Compatible         `json:"compatible,omitzero"`
	Accounts    Accounts           `json:"accounts,omitempty"`

	zone   *time.Location
	region string
	owed   map[string]*Asset
}

// Kinds of asset.
const (
	KindPoints      = "points"
	KindStoreCredit = "store_credit"
)

// Asset is one kind of value that customers can hold.
type Asset struct {
	Code string `json:"-"`
	// Names are what people call the asset, by language. The default is its code.
	Names map[string]string `json:"names,omitempty"`
	// Singular is what they call exactly one, in the languages where that differs.
	Singular map[string]string `json:"singular,omitempty"`
	// Kind store_credit makes the asset money: it has the currency's places and a value of 1.
	Kind   string `json:"kind,omitempty"`
	Places int32  `json:"places,omitempty"`
	// Value is the money that one unit is worth. Zero means that it has no money value.
	Value          decimal.Decimal `json:"value,omitzero"`
	LifetimeMonths int             `json:"lifetime_months,omitempty"`
	// InactiveMonths expires a whole balance that long after its last earning or spending.
	InactiveMonths int `json:"inactive_months,omitempty"`
	// GraceDays is how long a refund lasts when the lot it goes back to has expired.
	GraceDays int `json:"grace_days,omitempty"`
	// WaitingDays is how long earnings stay pending before they can be spent.
	WaitingDays int   `json:"waiting_days,omitempty"`
	ForgiveDebt bool  `json:"forgive_debt,omitempty"`
	Spendable   *bool `json:"spendable,omitempty"`
	// ApproveAdjustmentsAbove makes even a manager's larger adjustments wait for another manager.
	ApproveAdjustmentsAbove *decimal.Decimal `json:"approve_adjustments_above,omitempty"`

	Earn     *EarnRule     `json:"earn,omitempty"`
	Redeem   *RedeemRule   `json:"redeem,omitempty"`
	Seller   *SellerRule   `json:"seller,omitempty"`
	Transfer *TransferRule `json:"transfer,omitempty"`
	Withdraw *WithdrawRule `json:"withdraw,omitempty"`
	// Accounts take the place of the program's, for this asset.
	Accounts Accounts `json:"accounts,omitempty"`
}

// What happens to an order that redeems more than its share.
const (
	OverLimitRefuse   = "refuse"
	OverLimitApproval = "approval"
)

// RedeemRule lets an asset pay for orders at its value.
type RedeemRule struct {
	Minimum   decimal.Decimal  `json:"minimum,omitzero"`
	MaxShare  *decimal.Decimal `json:"max_share,omitempty"`
	OverLimit string           `json:"over_limit,omitempty"`
	// ExcludeCategories are goods that the asset cannot pay for. They do not count towards MaxShare either.
	ExcludeCategories []string `json:"exclude_categories,omitempty"`
}

// SellerRule credits a purchase's seller with Rate of Earns for each unit spent.
type SellerRule struct {
	Earns string          `json:"earns"`
	Rate  decimal.Decimal `json:"rate"`
}

// TransferRule lets customers send an asset to each other.
type TransferRule struct {
	DailyCap decimal.Decimal `json:"daily_cap"`
}

// How an approved withdrawal is paid.
const (
	PayoutManual = "manual"
	PayoutHTTP   = "http"
	PayoutXendit = "xendit"
)

// WithdrawRule lets customers take an asset out as money, at its value.
type WithdrawRule struct {
	// Minimum is in money, by customer role. A role that is not listed cannot withdraw.
	Minimum map[string]decimal.Decimal `json:"minimum"`
	// AutoApproveBelow is in money, and bounds all that a customer is paid in 24 hours with no decision. Zero sends every withdrawal to staff.
	AutoApproveBelow decimal.Decimal `json:"auto_approve_below,omitzero"`
	// DailyCap and MonthlyCap bound the money that a customer withdraws in a calendar day and month, fees included.
	DailyCap   *decimal.Decimal `json:"daily_cap,omitempty"`
	MonthlyCap *decimal.Decimal `json:"monthly_cap,omitempty"`
	// Fee is the money that the business keeps of each withdrawal.
	Fee      decimal.Decimal `json:"fee,omitzero"`
	Deadline Duration        `json:"deadline,omitempty"`
	Payout   string          `json:"payout,omitempty"`
	// PayWithin is how long a payout may be pending before staff are asked. Zero means three days.
	PayWithin Duration `json:"pay_within,omitempty"`
}

// CartRules govern carts.
type CartRules struct {
	// PricedIn is the asset of variants' coin prices.
	PricedIn string   `json:"priced_in,omitempty"`
	Hold     Duration `json:"hold,omitempty"`
}

// OrderRules govern orders.
type OrderRules struct {
	// CancelWithin is how long a customer may cancel their own unsettled order. Zero means never.
	CancelWithin Duration `json:"cancel_within,omitempty"`
	// ClaimWithin is how long after a guest's sale a customer can be attached to it.
	ClaimWithin Duration `json:"claim_within,omitempty"`
	// BackdateWithin is how long after a sale a till that was offline can send it.
	BackdateWithin Duration `json:"backdate_within,omitempty"`
	// ApproveRefundsAbove is how much of one order may be refunded, in all, with no manager's approval.
	ApproveRefundsAbove *decimal.Decimal `json:"approve_refunds_above,omitempty"`
}

// ApprovalRules govern approvals other than those of withdrawals.
type ApprovalRules struct {
	Deadline Duration `json:"deadline,omitempty"`
	// GrantsByKeys holds API keys to each asset's ApproveAdjustmentsAbove when they grant or import, as staff always are.
	GrantsByKeys bool `json:"grants_by_keys,omitempty"`
}

// Action rewards something that a customer does, once for each subject.
type Action struct {
	Asset    string           `json:"asset"`
	Amount   decimal.Decimal  `json:"amount"`
	DailyCap *decimal.Decimal `json:"daily_cap,omitempty"`
}

// Conversion turns each unit of From into Rate of To. With no Roles it is open to all.
type Conversion struct {
	From  string          `json:"from"`
	To    string          `json:"to"`
	Rate  decimal.Decimal `json:"rate"`
	Roles []string        `json:"roles,omitempty"`
}

// Tiers rank customers by the money they spent on orders in the last WindowDays, less refunds.
type Tiers struct {
	WindowDays int    `json:"window_days,omitempty"`
	Levels     []Tier `json:"levels"`
}

// Tier multiplies the order earnings of customers who have spent at least Spend.
type Tier struct {
	Name       string          `json:"name"`
	Spend      decimal.Decimal `json:"spend,omitzero"`
	Multiplier decimal.Decimal `json:"multiplier"`
}

// What a milestone can count.
const (
	MeasureOrders = "orders"
	MeasureSpend  = "spend"
	MeasureAction = "action"
)

// Milestone awards a badge, and optionally a bonus, the first time that a measure reaches a figure.
type Milestone struct {
	Badge   string          `json:"badge"`
	Measure string          `json:"measure"`
	Action  string          `json:"action,omitempty"`
	Reaches decimal.Decimal `json:"reaches"`
	Bonus   *Bonus          `json:"bonus,omitempty"`
}

// Bonus is a fixed reward, such as comes with a badge.
type Bonus struct {
	Asset  string          `json:"asset"`
	Amount decimal.Decimal `json:"amount"`
}

// Compatible names the asset that each family of compatible routes serves.
type Compatible struct {
	Coins       string `json:"coins,omitempty"`
	Points      string `json:"points,omitempty"`
	StoreCredit string `json:"store_credit,omitempty"`
}

// Customer roles.
const (
	RoleReader  = "reader"
	RoleCreator = "creator"
	RoleBoth    = "both"
)

// Places is the number of decimal places in the business's money.
func (p *Program) Places() int32 { return *p.CurrencyPlaces }

// Zone is the time zone in which the business's days begin and end.
func (p *Program) Zone() *time.Location { return p.zone }

// Region is the country of the business's locale, such as ID.
func (p *Program) Region() string { return p.region }

// AssetCodes lists the program's assets in order of code.
func (p *Program) AssetCodes() []string { return slices.Sorted(maps.Keys(p.Assets)) }

// Asset finds an asset, or refuses with the codes that exist.
func (p *Program) Asset(code string) (*Asset, error) {
	if asset, ok := p.Assets[code]; ok {
		return asset, nil
	}
	return nil, refusal.UnknownAsset.New("asset", code, "assets", strings.Join(p.AssetCodes(), ", "))
}

// AssetFor finds the asset that a setting names, or refuses because the setting is absent.
func (p *Program) AssetFor(setting, code string) (*Asset, error) {
	if code == "" {
		return nil, refusal.NotOffered.New("setting", setting)
	}
	return p.Asset(code)
}

// StoreCredit is the program's store credit asset. A program has at most one.
func (p *Program) StoreCredit() (*Asset, error) {
	for _, asset := range p.Assets {
		if asset.IsStoreCredit() {
			return asset, nil
		}
	}
	return nil, refusal.NotOffered.New("setting", "an asset of kind "+KindStoreCredit)
}

// IsStoreCredit reports whether the asset is money.
func (a *Asset) IsStoreCredit() bool { return a.Kind == KindStoreCredit }

// CanSpend reports whether the asset can buy things.
func (a *Asset) CanSpend() bool { return a.Spendable == nil || *a.Spendable }

// HasUse reports whether an asset can be spent, converted or withdrawn.
func (p *Program) HasUse(asset *Asset) bool {
	return asset.CanSpend() || asset.Withdraw != nil || slices.ContainsFunc(p.Conversions, func(c Conversion) bool { return c.From == asset.Code })
}

// PointsFirst lists the assets as people expect them: in order of code, with store credit last.
func (p *Program) PointsFirst() []*Asset {
	var points, credit []*Asset
	for _, code := range p.AssetCodes() {
		if asset := p.Assets[code]; asset.IsStoreCredit() {
			credit = append(credit, asset)
		} else {
			points = append(points, asset)
		}
	}
	return append(points, credit...)
}
