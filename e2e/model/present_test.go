package model

import (
	"slices"
	"time"
)

const (
	welcomeCoins, birthdayPoints        = 7, 9
	friendCents, referrerPoints         = 150, 12
	leastReferredOrder, referralsInYear = 300, 2
)

// celebrant is a customer's birthday in this year, which is all the time that a run takes.
type celebrant struct {
	date     time.Time
	rewarded bool
}

// setBirthday puts it within the next days.
func (r *run) setBirthday(customer string) {
	r.birthdays[customer].date = midnight(r.now).AddDate(0, 0, r.IntN(2)*r.IntN(5))
	r.Server.Put("/v1/customers/"+r.ids[customer].used, `{"birthday": %q}`, r.birthdays[customer].date.Format("--01-02")).Is(200)
}

func (r *run) changeBirthday() {
	r.setBirthday(r.customer())
	r.runExpiry()
}

// celebrate is the daily job's part. No birthday is ever set before the last run.
func (r *run) celebrate() {
	for _, customer := range customers {
		born := r.birthdays[customer]
		if r.cameBack[r.ids[customer].kept] {
			continue
		}
		if r.reach("a second birthday in a year", born.rewarded && born.date.Equal(midnight(r.now))); !born.rewarded && !born.date.After(r.now) {
			born.rewarded = true
			r.reach("a birthday that is made up", born.date.Before(midnight(r.now)))
			r.account(customer, "points").credit(birthdayPoints, time.Time{})
		}
	}
}

type referral struct {
	friend, referrer string
	// friendID is the ID under which it was named, at a moment.
	friendID string
	at       time.Time
	// order is the one that the rewards follow, if any does.
	order           *order
	theirs, sponsor referralReward
}

// referralReward has no lot while it is not given.
type referralReward struct {
	lot         *lot
	units, kept int
}

func (w *referralReward) give(a *account, units int) {
	w.units = units - w.kept
	w.lot = a.earn(w.units)
}

func (w *referralReward) takeBack(a *account) {
	if w.lot != nil {
		w.kept, w.lot = w.kept+w.units-a.takeBack(w.units, w.lot), nil
	}
}

// referralOf is the one that brought a customer. Of several, that is one that was rewarded, or else the first.
func (r *run) referralOf(customer string) (found *referral) {
	for _, named := range r.referrals {
		if named.friend == customer && (found == nil || found.order == nil && named.order != nil) {
			found = named
		}
	}
	return found
}

func (r *run) descends(customer, from string, depth int) bool {
	return customer == from || depth <= len(r.referrals) && slices.ContainsFunc(r.referrals, func(named *referral) bool {
		return named.friend == customer && named.referrer != customer && r.descends(named.referrer, from, depth+1)
	})
}

func (r *run) refer() { r.referTo(pick(r, customers...), r.customer()) }

func (r *run) referTo(friend, referrer string) {
	earlier := r.referralOf(friend)
	why := refusals{"self_referral": friend == referrer, "already_referred": earlier != nil && earlier.referrer != referrer}
	if earlier == nil {
		why.and(refusals{
			"referral_circle":   r.descends(referrer, friend, 0),
			"referral_too_late": r.cameBack[r.ids[friend].kept] || slices.ContainsFunc(r.orders, func(o *order) bool { return o.customer == friend && o.status != "rejected" }),
		})
	}
	code := r.Server.Get("/v1/customers/%s", r.ids[referrer].used).Text("referral_code")
	if _, ok := r.ask(r.Server, "POST /v1/customers/"+friend+"/referral", why, `{"code": %q}`, code); ok && earlier == nil {
		r.referrals = append(r.referrals, &referral{friend: friend, referrer: referrer, friendID: r.ids[friend].kept, at: r.now})
	}
}

func (r *run) rewardReferral(o *order) {
	named := r.referralOf(o.customer)
	if named == nil || named.order != nil || o.total()-o.refunded < leastReferredOrder || named.referrer == named.friend || r.cameBack[r.ids[o.customer].kept] {
		return
	}
	if slices.ContainsFunc(r.orders, func(other *order) bool {
		return other.customer == o.customer && other.ownerID != named.friendID && !other.paidAt.IsZero() && other.paidAt.Before(named.at)
	}) {
		return
	}
	r.reach("a referral rewarded again", named.theirs.units > 0)
	named.order = o
	named.theirs.give(r.account(named.friend, "credit"), friendCents)
	had := len(slices.DeleteFunc(slices.Clone(r.referrals), func(other *referral) bool {
		return other == named || other.referrer != named.referrer || other.sponsor.lot == nil && other.sponsor.kept == 0
	}))
	if r.reach("a referrer rewarded", had < referralsInYear && !isErased(named.referrer)) {
		named.sponsor.give(r.account(named.referrer, "points"), referrerPoints)
	}
}

// undoReferral takes back the friend's reward if too little of its order is left, and returns what takes back the referrer's.
func (r *run) undoReferral(o *order) (thenTheReferrer func()) {
	i := slices.IndexFunc(r.referrals, func(named *referral) bool { return named.order == o })
	if !r.reach("a referral taken back", i >= 0 && o.total()-o.refunded < leastReferredOrder) {
		return func() {}
	}
	named := r.referrals[i]
	named.order = nil
	named.theirs.takeBack(r.account(named.friend, "credit"))
	return func() { named.sponsor.takeBack(r.account(named.referrer, "points")) }
}

// bequeath gives a customer's part in referrals to their heir, who has then had any birthday reward that they had.
func (r *run) bequeath(customer, heir string) {
	for _, named := range r.referrals {
		for _, name := range []*string{&named.friend, &named.referrer} {
			if *name == customer {
				*name = heir
			}
		}
	}
	if born := r.birthdays[heir]; born != nil {
		born.rewarded = born.rewarded || r.birthdays[customer].rewarded
	}
}
