package report

import (
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/models"
)

// Sources say how value came to be issued. They add up to Issued.
type Sources struct {
	Earned    decimal.Decimal `json:"earned" doc:"By purchases, rewarded actions and sellers' sales."`
	Bonuses   decimal.Decimal `json:"bonuses" doc:"What the program gives for milestones, referrals, joining and birthdays."`
	Gifts     decimal.Decimal `json:"gifts" doc:"What staff or a server chose to give: grants, rewards for events, store credit and gift cards that nobody paid for."`
	Bought    decimal.Decimal `json:"bought" doc:"Top-ups, and gift cards that were sold, less those refunded."`
	Refunds   decimal.Decimal `json:"refunds" doc:"Store credit that refunds issued in place of money."`
	Imported  decimal.Decimal `json:"imported" doc:"Opening balances."`
	TakenBack decimal.Decimal `json:"taken_back" doc:"The earnings and bonuses that refunds took back. It is negative."`
}

// of is the source that entries of a type and a movement count under, or nil if they issue nothing.
func (s *Sources) of(entryType, movement string) *decimal.Decimal {
	switch entryType {
	case models.TypeEarn, models.TypeAction, models.TypeSale:
		return &s.Earned
	case models.TypeBonus:
		return &s.Bonuses
	case models.TypeGrant:
		if movement == program.Opening {
			return &s.Imported
		}
		return &s.Gifts
	case models.TypeTopup:
		return &s.Bought
	case models.TypeIssue:
		return &s.Refunds
	case models.TypeTakeBack:
		if movement == program.Sold {
			return &s.Bought
		}
		return &s.TakenBack
	default:
		return nil
	}
}
