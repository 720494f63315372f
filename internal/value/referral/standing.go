package referral

import (
	"cmp"
	"strings"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// Standing is how a customer stands as a referrer, and as a friend.
type Standing struct {
	Code         string           `json:"code" doc:"The customer's referral_code."`
	URL          string           `json:"url" doc:"A link to share."`
	Friends      int              `json:"friends" doc:"Those who have named the customer."`
	Rewarded     int              `json:"rewarded" doc:"Those of them for whom the customer has a reward."`
	Earned       models.Amounts   `json:"earned" doc:"What those rewards came to, by asset."`
	LeftThisYear *int             `json:"left_this_year,omitempty" doc:"How many more rewards referrals.most_per_year allows."`
	ReferredBy   *models.Referral `json:"referred_by" doc:"The referral that brought the customer."`
	CanName      bool             `json:"can_name" doc:"They have no referrer and no order yet."`
}

// StandingOf reads a customer's. A link that the program does not give leads to a page of the wallet, below Scrip's address.
func StandingOf(r tenant.Reader, customerID, baseURL string) (*Standing, error) {
	rules := r.Program.Referrals
	if rules == nil {
		return nil, refusal.NotOffered.New("setting", "referrals")
	}
	member, err := customer.Find(r, customerID)
	if err != nil {
		return nil, err
	}
	link := cmp.Or(rules.Link, baseURL+InvitationPath(r.BusinessID)+"/"+program.LinkCode)
	s := &Standing{Code: member.ReferralCode, URL: strings.ReplaceAll(link, program.LinkCode, member.ReferralCode), Earned: models.Amounts{}}
	if err := s.count(r, member.IDs()); err != nil {
		return nil, err
	}
	named, err := of(r, member.ID)
	if s.ReferredBy = shown(r.Actor, named); err != nil || named != nil {
		return s, err
	}
	if err = refuseBuyer(r, member.ID); refusal.Is(err, refusal.ReferralTooLate) {
		return s, nil
	}
	s.CanName = true
	return s, err
}

func (s *Standing) count(r tenant.Reader, ids []string) error {
	var groups []struct {
		Asset   string
		Friends int
		Amount  decimal.Decimal
	}
	err := r.Own().Table("referrals").Where("referrer_customer_id IN ?", ids).Group("asset").
		Select(`coalesce(referrer_reward ->> 'asset', '') AS asset, count(*) AS friends, coalesce(sum(CAST(referrer_reward ->> 'amount' AS numeric)), 0) AS amount`).
		Scan(&groups).Error
	for _, group := range groups {
		if s.Friends += group.Friends; group.Asset != "" {
			s.Rewarded, s.Earned[group.Asset] = s.Rewarded+group.Friends, group.Amount
		}
	}
	if most := r.Program.Referrals.MostPerYear; most > 0 && err == nil {
		var had int
		had, err = rewardsThisYear(r, ids, uuid.Nil)
		s.LeftThisYear = new(max(most-had, 0))
	}
	return err
}

// InvitationPath is where a business's referral codes lead, below Scrip's address.
func InvitationPath(businessID uuid.UUID) string { return "/wallet/invitation/" + businessID.String() }
