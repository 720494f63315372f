package wallet

import (
	"maps"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/people/customer"
)

// events are those that hold for everyone, all day. The rates of the other topics include them.
func (v *visit) events(now time.Time) topic {
	t := topic{title: v.rule("events")}
	for _, event := range v.Rules.EventsAt(now) {
		if !event.Limited() {
			t.sentences = append(t.sentences, v.rule("event", "name", event.Name, "date", v.lastDayOf(event)))
		}
	}
	return t
}

// limitedEvents hold only at some times or for some orders, so each gives its own rates.
func (v *visit) limitedEvents(offers *customer.Wallet, now time.Time) topic {
	t, running := topic{title: v.rule("offers")}, v.Rules.EventsAt(now)
	for _, event := range v.Rules.EventsInSeason(now) {
		rates := v.eventRates(event, offers)
		if !event.Limited() || rates == nil {
			continue
		}
		said := slices.Concat([]string{event.Name + ":"}, rates, []string{v.EventLimits(event)})
		if event.Ends != "" {
			said = append(said, v.rule("offer_ends", "date", v.lastDayOf(event)))
		}
		// Names need not be unique, so the whole event is compared.
		if !event.ForSomeOrders() && slices.ContainsFunc(running, func(other program.Event) bool { return reflect.DeepEqual(other, event) }) {
			said = append(said, v.rule("offer_on"))
		}
		t.sentences = append(t.sentences, strings.Join(said, " "))
	}
	return t
}

// eventRates are the rates that an event sets, of those that are open to the customer.
func (v *visit) eventRates(event program.Event, offers *customer.Wallet) (said []string) {
	for _, code := range slices.Sorted(maps.Keys(event.Earn)) {
		said = append(said, v.earnRate(code, event.Earn[code].Apply(*v.Asset(code).Earn)))
	}
	for _, name := range slices.Sorted(maps.Keys(event.Actions)) {
		said = append(said, v.actionRate(name, v.Rules.Actions[name].Asset, event.Actions[name]))
	}
	if offers.Role != program.RoleReader {
		for _, code := range slices.Sorted(maps.Keys(event.Sellers)) {
			said = append(said, v.sellerRate(v.Asset(code), event.Sellers[code]))
		}
	}
	for _, route := range event.Conversions {
		if slices.ContainsFunc(offers.Conversions, func(o customer.ConversionOffer) bool { return o.From == route.From && o.To == route.To }) {
			said = append(said, v.rule("offer_convert", "from", v.Name(route.From), "to", v.Name(route.To), "rate", v.Number(route.Rate)))
		}
	}
	return said
}

func (v *visit) lastDayOf(event program.Event) string {
	_, end, _ := event.Ends.Span(v.Rules.Zone()) // The program has been checked.
	return v.LastDay(end)
}
