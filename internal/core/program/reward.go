package program

import (
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/shopspring/decimal"
)

// ReferralRules reward a customer who brings a friend, and the friend. Either may be left without.
type ReferralRules struct {
	Referrer *Bonus `json:"referrer,omitempty"`
	Friend   *Bonus `json:"friend,omitempty"`
	// LeastOrder is how much the friend must spend in one order, and keep.
	LeastOrder decimal.Decimal `json:"least_order,omitzero"`
	// MostPerYear bounds a referrer's rewards in a calendar year. Zero means no bound.
	MostPerYear int `json:"most_per_year,omitempty"`
	// Link is what a customer shares, with LinkCode where their code goes. The default is a page of the wallet.
	Link string `json:"link,omitempty"`
}

// LinkCode stands for a referral code in ReferralRules.Link.
const LinkCode = "{code}"

// Qualifies reports whether what is kept of an order earns a referral's rewards.
func Qualifies(spend, leastOrder decimal.Decimal) bool {
	return spend.IsPositive() && spend.GreaterThanOrEqual(leastOrder)
}

// Allows reports whether a referrer who has had so many rewards this year gets another.
func (r *ReferralRules) Allows(had int) bool { return r.MostPerYear == 0 || had < r.MostPerYear }

// BirthdayIn is the date, as midnight in UTC, on which a birthday such as 1990-03-14 or --03-14 falls in a year.
// In a year that has no 29 February, that day's falls on the 28th.
func BirthdayIn(birthday string, year int) time.Time {
	const monthAndDay = "01-02"
	born, _ := time.Parse(monthAndDay, birthday[len(birthday)-len(monthAndDay):]) // Only a checked one is stored.
	date := time.Date(year, born.Month(), born.Day(), 0, 0, 0, 0, time.UTC)
	if date.Month() != born.Month() {
		return date.AddDate(0, 0, -1)
	}
	return date
}

func (m *mistakes) checkRewards(p *Program) {
	m.bonus(p, "welcome", p.Welcome)
	m.bonus(p, "birthday", p.Birthday)
	rules := p.Referrals
	if rules == nil {
		return
	} else if rules.Referrer == nil && rules.Friend == nil {
		m.add("referrals", "must reward the referrer, the friend or both")
	}
	m.bonus(p, "referrals.referrer", rules.Referrer)
	m.bonus(p, "referrals.friend", rules.Friend)
	m.notNegative("referrals.least_order", rules.LeastOrder, p.Places())
	if m.lines["referrals.most_per_year"] != 0 && rules.MostPerYear < 1 {
		m.add("referrals.most_per_year", "must be at least 1, or be left out to mean any number")
	}
	link, err := url.Parse(strings.ReplaceAll(rules.Link, LinkCode, "code"))
	if rules.Link != "" && (err != nil || link.Host == "" || (link.Scheme != "https" && link.Scheme != "http") || !strings.Contains(rules.Link, LinkCode)) {
		m.add("referrals.link", "must be a web address with %s in it, such as https://shop.example/join?ref=%s", LinkCode, LinkCode)
	}
}

// bonus checks one, unless it is nil.
func (m *mistakes) bonus(p *Program, path string, bonus *Bonus) {
	if bonus == nil {
		return
	}
	if asset := m.asset(p, path+".asset", bonus.Asset); asset != nil {
		m.positive(path+".amount", bonus.Amount, asset.Places)
	}
}

// Bonuses lists what members get besides earnings, without doing one of the actions.
func (p *Program) Bonuses() []*Bonus {
	bonuses := []*Bonus{p.Welcome, p.Birthday}
	if p.Referrals != nil {
		bonuses = append(bonuses, p.Referrals.Referrer, p.Referrals.Friend)
	}
	for _, milestone := range p.Milestones {
		if milestone.Measure != MeasureAction {
			bonuses = append(bonuses, milestone.Bonus)
		}
	}
	return slices.DeleteFunc(bonuses, func(bonus *Bonus) bool { return bonus == nil })
}
