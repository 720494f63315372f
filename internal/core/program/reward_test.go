package program_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/scrip-ledger/scrip/internal/core/program"
)

func TestMistakesInGiftCardsAndRewardsAreNamed(t *testing.T) {
	const friend = "referrals: {friend: {asset: gems, amount: 1}, "
	for setting, want := range map[string]string{
		"gift_cards: {}":                             "gift_cards.most: must be more than zero",
		"gift_cards: {most: 0.0001}":                 "gift_cards.most: must have at most 2 decimal places",
		"gift_cards: {most: 5, lifetime_months: -1}": "gift_cards.lifetime_months: must be from",
		"welcome: {asset: gift-cards, amount: 1}":    "welcome.asset: must be one of the assets",
		"birthday: {asset: gems, amount: 0.5}":       "birthday.amount: must have at most 0 decimal places",
		"referrals: {least_order: 5}":                "referrals: must reward the referrer, the friend or both",
		friend + "most_per_year: 0}":                 "referrals.most_per_year: must be at least 1",
		friend + "link: 'https://shop.example'}":     "referrals.link: must be a web address with {code}",
		friend + "link: 'javascript:{code}'}":        "referrals.link: must be a web address",
	} {
		_, err := program.Parse("currency: USD\nassets: {gems: {}}\n" + setting)
		assert.ErrorContains(t, err, "line 3: "+want, setting)
	}
}
