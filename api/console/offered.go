package console

import "github.com/scrip-ledger/scrip/internal/core/program"

// This file says which parts of the console a program has a use for.

func anyAsset(rules *program.Program, has func(*program.Asset) bool) bool {
	for _, asset := range rules.Assets {
		if has(asset) {
			return true
		}
	}
	return false
}

func sellsAtTills(rules *program.Program) bool {
	return hasGiftCards(rules) || anyAsset(rules, func(a *program.Asset) bool { return a.Earn != nil || a.Redeem != nil })
}

func hasGiftCards(rules *program.Program) bool { return rules.GiftCards != nil }

// readsLines reports whether a sale needs its lines to earn or redeem as the program means it to.
func readsLines(rules *program.Program) bool {
	return anyAsset(rules, func(a *program.Asset) bool { return a.Restricted() || (a.Earn != nil && len(a.Earn.Items) > 0) })
}

func paysOut(rules *program.Program) bool {
	return anyAsset(rules, func(a *program.Asset) bool { return a.Withdraw != nil })
}

func pricesInCoins(rules *program.Program) bool { return rules.Carts.PricedIn != "" }

// mainAsset is the one that a form offers first: points or coins, before store credit.
func mainAsset(rules *program.Program) string { return rules.PointsFirst()[0].Code }

func mayUseXendit(rules *program.Program) bool { return paysOut(rules) && rules.Currency == "IDR" }
