package console

import (
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
)

// eventPlace finds in one version the event that has some place in another. A new or missing one goes last.
func eventPlace(id string, from, in *program.Program) int {
	i, err := strconv.Atoi(id)
	if err != nil || i < 0 || i >= len(from.Events) {
		return len(in.Events)
	}
	if i < len(in.Events) && reflect.DeepEqual(in.Events[i], from.Events[i]) {
		return i
	}
	if moved := slices.IndexFunc(in.Events, func(e program.Event) bool { return reflect.DeepEqual(e, from.Events[i]) }); moved >= 0 {
		return moved
	}
	if changed := slices.IndexFunc(in.Events, func(e program.Event) bool { return e.Name == from.Events[i].Name }); changed >= 0 {
		return changed
	}
	return len(in.Events)
}

func eventForm(f *programForm) {
	b := f.card("Name and dates", "An event that repeats every week needs no dates.")
	f.need(b.text("name", f.say("Name"), "Members see it."))
	b.moment("starts", "First day", "Time on the first day")
	b.moment("ends", "Last day", "Time on the last day")
	eventRates(f.card("What changes", "Fill in only the rates that the event changes."))
	eventLimits(f.card("When and for whom", "Leave these empty for every order between the dates."))
}

// moment is a date in the business's time zone, with a time if it is not a whole day.
func (b *formBlock) moment(field string, dayLabel, timeLabel phrase) {
	wasDay, wasTime := b.was(field), ""
	if instant, err := time.Parse(time.RFC3339, wasDay); err == nil {
		wasDay, wasTime, _ = strings.Cut(instant.In(b.Rules.Zone()).Format("2006-01-02 15:04"), " ")
	}
	day := b.ask(field, ui.Field{Label: b.say(dayLabel), Type: "date", Value: wasDay})
	clock := b.ask(field+"_time", ui.Field{Label: b.say(timeLabel), Hint: b.say("Empty for the whole day."), Type: "time", Value: wasTime})
	instant, err := time.ParseInLocation("2006-01-02 15:04", day.Value+" "+clock.Value, b.Rules.Zone())
	switch {
	case day.Value == wasDay && clock.Value == wasTime:
		b.set(field, b.was(field))
	case clock.Value == "":
		b.set(field, day.Value)
	case err != nil:
		b.refuse(clock, b.say("Choose a day, and a time such as 14:00"))
		b.set(field, "")
	default:
		b.set(field, instant.Format(time.RFC3339))
	}
}

func eventRates(card *formBlock) {
	usually := func(c *formControl, usual decimal.Decimal) {
		if !usual.IsZero() {
			c.Hint = card.say("Usually %s.", card.Number(usual))
		}
	}
	earn, sellers := card.group("earn"), card.group("sellers")
	for _, asset := range card.Rules.PointsFirst() {
		name := card.Name(asset.Code)
		if rule := asset.Earn; rule != nil {
			usually(earn.figure(asset.Code+".amount", ui.Capital(card.say("%s earned", name)), "", asset.Places), rule.Amount)
			usually(earn.figure(asset.Code+".per", ui.Capital(card.say("%s: for each whole, in %s", name, card.Rules.Currency)), "", card.Rules.Places()), rule.Per)
		}
		if rule := asset.Seller; rule != nil {
			usually(sellers.figure(asset.Code, card.say("Sellers' share of %s", name), "", amount.MaxPlaces), rule.Rate)
		}
	}
	actions := card.group("actions")
	for _, name := range card.actionNames() {
		action := card.Rules.Actions[name]
		usually(actions.figure(name, card.say("Reward for “%s”", wordsOf(name)), "", card.Asset(action.Asset).Places), action.Amount)
	}

	// Each conversion has a control, and those that are filled in make the event's list.
	list := card.group("conversions")
	for i := range list.wasListed("") {
		item := itemField("", i)
		list.stored["rates."+list.was(item+".from")+"."+list.was(item+".to")] = list.was(item + ".rate")
	}
	rates, count := card.inner(plainBlock, "rates", ""), 0
	for _, route := range card.Rules.Conversions {
		c, rate := rates.readNumber(route.From+"."+route.To, ui.Capital(card.say("%s into %s", card.Name(route.From), card.Name(route.To))), "", amount.MaxPlaces, 0)
		if usually(c, route.Rate); rate != nil {
			item := itemField("", count)
			list.set(item+".from", route.From)
			list.set(item+".to", route.To)
			list.set(item+".rate", rate.String())
			c.field, count = "conversions"+item, count+1
		}
	}
}

var weekdayNames = []phrase{"Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"}

func eventLimits(b *formBlock) {
	short := func(day time.Weekday) string { return strings.ToLower(day.String()[:3]) }
	var days, branches, tiers []ui.Option
	for i := range time.Weekday(7) {
		day := (time.Monday + i) % 7
		days = append(days, b.offer(short(day), weekdayNames[day]))
	}
	wasDays := b.wasListed("days")
	for i, name := range wasDays {
		day, _ := program.Weekday(name).Day() // The program has been checked.
		wasDays[i] = short(day)
	}
	b.setList("days", b.ticks("days", "Only on these days", "", wasDays, days))
	hours := b.ask("hours", ui.Field{Label: b.say("Only in these hours"), Hint: b.say("Such as 14:00-17:00."), Value: b.was("hours")})
	b.set("hours", strings.ReplaceAll(hours.Value, ".", ":"))
	b.money("least_total", "Only for orders of at least", "")

	if b.Rules.Tiers != nil {
		for _, tier := range b.Rules.Tiers.Levels {
			tiers = append(tiers, ui.Option{Value: tier.Name, Label: wordsOf(tier.Name)})
		}
		b.setList("tiers", b.ticks("tiers", "Only for these tiers", "", b.wasListed("tiers"), tiers))
	}

	// An app may send a branch that is not on the business's list.
	var listed, others []string
	for _, name := range b.wasListed("branches") {
		if slices.Contains(b.branches, name) {
			listed = append(listed, name)
		} else {
			others = append(others, name)
		}
	}
	for _, name := range b.branches {
		branches = append(branches, ui.Option{Value: name, Label: name})
	}
	label := phrase("Only at these branches")
	if branches != nil {
		listed, label = b.ticks("listed_branches", label, "", listed, branches), "Branches that are not on your list"
	}
	b.setList("branches", append(listed, b.lines("branches", label, "One on each line.", others)...))
}

// eventDates says when an event runs. One with other limits may lack either date.
func eventDates(f ui.Format, event program.Event) string {
	write := func(moment program.Moment) string {
		start, end, _ := moment.Span(f.Rules.Zone()) // The program has been checked.
		return either(start.Equal(end), f.Time(start), f.Date(start))
	}
	switch {
	case event.Starts == "" && event.Ends == "":
		return phrasebook.Say(f.In, "No first or last day.")
	case event.Starts == "":
		return phrasebook.Say(f.In, "Until %s.", write(event.Ends))
	case event.Ends == "":
		return phrasebook.Say(f.In, "From %s.", write(event.Starts))
	default:
		return phrasebook.Say(f.In, "From %s to %s.", write(event.Starts), write(event.Ends))
	}
}

// describeEvent is sentences for the rates that an event sets, its dates and its limits.
func describeEvent(f ui.Format, event program.Event) (terms []string) {
	add := func(text phrase, values ...any) { terms = append(terms, phrasebook.Say(f.In, text, values...)) }
	for code, override := range event.Earn {
		earn := override.Apply(*f.Asset(code).Earn)
		add("Members earn %s for each %s.", f.Amount(code, earn.Amount), f.Money(earn.Per))
	}
	for name, units := range event.Actions {
		add("“%s” earns %s.", wordsOf(name), f.Amount(f.Rules.Actions[name].Asset, units))
	}
	for code, rate := range event.Sellers {
		add("When %s is spent, its seller gets %s.", oneUnit(f, code), f.Amount(f.Asset(code).Seller.Earns, rate))
	}
	for _, route := range event.Conversions {
		add("%s converts into %s.", oneUnit(f, route.From), f.Amount(route.To, route.Rate))
	}
	slices.Sort(terms)
	return slices.DeleteFunc(append(terms, eventDates(f, event), f.EventLimits(event)), func(term string) bool { return term == "" })
}
