package console

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/commerce/item"
	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// This file is the points and store credit in the till's form. What the cashier types comes first, capped to what
// the sale can take. The till then fills in points, and store credit if its box is ticked, from what that leaves.

// The fields of one asset. Each is followed by its code.
const (
	redeemField = "redeem."
	allField    = "all."
	// suggestedField is what the till last filled in, and cappedField what is redeemed in place of a typed figure.
	suggestedField = "suggested."
	cappedField    = "capped."
)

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

// units is how much of an asset the sale redeems.
func (s *sale) units(asset *program.Asset) amount.Input {
	if s.typed.Has(cappedField + asset.Code) {
		return amount.Input(s.typed.Get(cappedField + asset.Code))
	}
	return s.Rules.ReadTyped(s.typed.Get(redeemField+asset.Code), asset.Places)
}

func (s *sale) redemptions() (redeem []order.Redeem) {
	for _, asset := range s.redeemable() {
		if units := s.units(asset); units.Given() {
			redeem = append(redeem, order.Redeem{Asset: asset.Code, Amount: units})
		}
	}
	return redeem
}

// redemptionFigures are all that the cashier has chosen about redeeming.
func (s *sale) redemptionFigures() (chosen []string) {
	for _, asset := range s.redeemable() {
		chosen = append(chosen, s.typed.Get(redeemField+asset.Code), s.typed.Get(allField+asset.Code))
	}
	return chosen
}

func (s *sale) ticked(asset *program.Asset) bool { return s.typed.Get(allField+asset.Code) != "" }

// follows reports whether an asset's field is the till's to fill in.
func (s *sale) follows(asset *program.Asset) bool {
	return s.ticked(asset) || s.typed.Get(redeemField+asset.Code) == s.typed.Get(suggestedField+asset.Code)
}

func (s *sale) fitRedemptions() error {
	typed := s.bill()
	for _, asset := range s.redeemable() {
		s.typed.Del(cappedField + asset.Code)
		if units := s.units(asset); units.Given() && !s.follows(asset) {
			if _, err := units.NonNegative(redeemField+asset.Code, asset.Places); err != nil {
				return err
			}
			typed.Redeem = append(typed.Redeem, order.Redeem{Asset: asset.Code, Amount: units})
		}
	}
	if err := s.ask(typed); err != nil {
		return err
	}
	for _, redeem := range s.quote.Redeem {
		if redeem.Amount.LessThan(redeem.Requested) {
			s.noteCap(redeem)
		}
	}
	room := s.quote.Due
	for i, asset := range s.redeemable() {
		if !s.follows(asset) {
			continue
		}
		filled := ""
		if units := s.mostWithin(asset, room); units.IsPositive() && (s.ticked(asset) || (i == 0 && !asset.IsStoreCredit())) {
			filled, room = s.Rules.WriteTyped(units), room.Sub(s.Rules.ValueOf(asset, units))
		}
		s.typed.Set(redeemField+asset.Code, filled)
		s.typed.Set(suggestedField+asset.Code, filled)
	}
	return nil
}

func (s *sale) noteCap(redeem order.QuotedRedeem) {
	s.typed.Set(cappedField+redeem.Asset, redeem.Amount.String())
	note := s.say("The sale uses no %s.", s.Name(redeem.Asset))
	if redeem.Amount.IsPositive() {
		note = s.say("Capped at %s.", s.Amount(redeem.Asset, redeem.Amount))
	}
	for _, warning := range slices.Backward(s.quote.Warnings) {
		if warning.Figures["asset"] == redeem.Asset {
			note += " " + s.Refusal(warning.Refused)
			break
		}
	}
	s.caps = append(s.caps, note)
}

// mostWithin is the most of an asset that needs no manager, when other redemptions leave some money to pay.
func (s *sale) mostWithin(asset *program.Asset, room decimal.Decimal) decimal.Decimal {
	room = decimal.Max(room.Sub(item.CardsSold(s.quote.Items)), decimal.Zero)
	limits, err := s.Rules.Limits(asset, s.quote.Total, room)
	if err != nil {
		return decimal.Zero
	}
	return limits.Most(s.quote.MostRedeemable[asset.Code])
}

// couldUse is the most of an asset that fits beside the sale's other redemptions. It is zero if the sale already has that.
func (s *sale) couldUse(asset *program.Asset) decimal.Decimal {
	used := s.units(asset).Checked()
	if most := s.mostWithin(asset, s.due().Add(s.paidByCards()).Add(s.Rules.ValueOf(asset, used))); most.GreaterThan(used) {
		return most
	}
	return decimal.Zero
}

// waivable reports whether a warning is of nothing but a limit that a manager can lift.
func (s *sale) waivable(warning order.Warning) bool {
	rule := s.Asset(warning.Figures["asset"]).Redeem
	return warning.Code == string(refusal.OverLimit) && rule != nil && rule.OverLimit == program.OverLimitApproval
}

// wouldBeRefused reports whether the quote foresees a refusal, and not just a wait.
func (s *sale) wouldBeRefused() bool {
	return slices.ContainsFunc(s.quote.Warnings, func(warning order.Warning) bool { return !s.waivable(warning) })
}
