package console

import (
	"cmp"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
)

// This file has a control for each kind of setting. Each shows the setting as people write it, and sets it as the program does.

func (v *visit) inMoney(label string) string { return v.say("%s, in %s", label, v.Rules.Currency) }

func (b *formBlock) text(field, label string, hint phrase) *formControl {
	c := b.ask(field, ui.Field{Label: label, Hint: b.say(hint), Value: b.was(field)})
	b.set(field, c.Value)
	return c
}

// choice is the chosen value. The first option is the default.
func (b *formBlock) choice(field string, label, hint phrase, options ...ui.Option) string {
	c := b.ask(field, ui.Field{Label: b.say(label), Hint: b.say(hint), Value: b.was(field), Options: options})
	b.set(field, c.Value)
	return c.Value
}

func (f *programForm) offer(value string, label phrase) ui.Option {
	return ui.Option{Value: value, Label: f.say(label)}
}

func (b *formBlock) asset(field string, label phrase) *program.Asset {
	return b.Asset(b.choice(field, label, "", b.AssetOptions()...))
}

// tick is a setting that is true or false.
func (b *formBlock) tick(field string, usual bool, label, hint phrase) bool {
	was := cmp.Or(b.was(field), strconv.FormatBool(usual))
	c := b.ask(field, ui.Field{Label: b.say(label), Hint: b.say(hint), Type: "checkbox", Value: "true", Ticked: was == "true"})
	value := strconv.FormatBool(c.Ticked)
	b.set(field, either(c.Ticked == usual && value != b.was(field), "", value))
	return c.Ticked
}

// ticks is the chosen options. Those that were chosen before keep their order.
func (b *formBlock) ticks(field string, label, hint phrase, was []string, options []ui.Option) []string {
	group := b.inner(ticksBlock, field, b.say(label))
	group.hint = b.say(hint)
	var ticked, added []string
	for _, option := range options {
		had := slices.Contains(was, option.Value)
		if group.ask(url.QueryEscape(option.Value), ui.Field{Label: option.Label, Type: "checkbox", Value: "true", Ticked: had}).Ticked {
			if ticked = append(ticked, option.Value); !had {
				added = append(added, option.Value)
			}
		}
	}
	return append(slices.DeleteFunc(slices.Clone(was), func(value string) bool { return !slices.Contains(ticked, value) }), added...)
}

// lines is a list of names that are typed one to a line.
func (b *formBlock) lines(field string, label, hint phrase, was []string) (names []string) {
	c := b.ask(field, ui.Field{Label: b.say(label), Hint: b.say(hint), Type: "textarea", Value: strings.Join(was, "\n")})
	c.More["rows"] = "2"
	for line := range strings.Lines(c.Value) {
		if line = strings.TrimSpace(line); line != "" {
			names = append(names, line)
		}
	}
	return names
}

// readNumber asks for one that is shown with its point moved right by shift places. It is nil if none was given.
func (b *formBlock) readNumber(field, label string, hint phrase, places, shift int32) (*formControl, *decimal.Decimal) {
	var shown string
	if was, err := decimal.NewFromString(b.was(field)); err == nil {
		if shown = b.Number(was.Shift(shift)); string(b.Rules.ReadTyped(shown, places)) != was.Shift(shift).String() {
			shown = b.Rules.WriteTyped(was.Shift(shift))
		}
	}
	c := b.ask(field, ui.Field{Label: label, Hint: b.say(hint), Type: "amount", Value: shown})
	value, err := amount.Parse(string(b.Rules.ReadTyped(c.Value, places)))
	if err != nil {
		if c.Value != "" {
			b.refuse(c, b.say("Write a number, such as %s", b.Count(12)))
		}
		return c, nil
	}
	return c, &value
}

// number is readNumber for a setting.
func (b *formBlock) number(field, label string, hint phrase, places, shift int32) (*formControl, *decimal.Decimal) {
	c, value := b.readNumber(field, label, hint, places, shift)
	if value == nil {
		b.set(field, "")
	} else {
		b.set(field, value.Shift(-shift).String())
	}
	return c, value
}

func (b *formBlock) figure(field, label string, hint phrase, places int32) *formControl {
	c, _ := b.number(field, label, hint, places, 0)
	return c
}

func (b *formBlock) money(field string, label, hint phrase) *formControl {
	return b.figure(field, b.say("%s, in %s", b.say(label), b.Rules.Currency), hint, b.Rules.Places())
}

func (b *formBlock) rate(field string, label, hint phrase) *formControl {
	return b.figure(field, b.say(label), hint, amount.MaxPlaces)
}

func (b *formBlock) whole(field string, label, hint phrase) *formControl {
	c, value := b.number(field, b.say(label), hint, 0, 0)
	if value != nil && (!value.IsInteger() || value.IsNegative()) {
		b.refuse(c, b.say("Write a whole number, such as %s", b.Count(12)))
	}
	return c
}

func (b *formBlock) percent(field string, label, hint phrase) {
	c, value := b.number(field, b.say(label), hint, amount.MaxPlaces, 2)
	if value != nil && (!value.IsPositive() || value.GreaterThan(decimal.NewFromInt(100))) {
		b.refuse(c, b.say("Write a percentage above 0, up to 100"))
	}
}

// period is a length of time: a number, and its unit.
func (b *formBlock) period(field string, label, hint phrase) {
	was := b.was(field)
	count := strings.TrimRight(was, "smhd")
	c := b.ask(field, ui.Field{Label: b.say(label), Hint: b.say(hint), Type: "amount", Value: count})
	c.unit = b.control(field+"_unit", ui.Field{
		Label: b.say("Unit: %s", c.Label), Quiet: true, Value: was[len(count):],
		Options: []ui.Option{b.offer("d", "days"), b.offer("h", "hours"), b.offer("m", "minutes"), b.offer("s", "seconds")},
	})
	value := either(c.Value == "", "", string(b.Rules.ReadTyped(c.Value, 0))+c.unit.Value)
	if value != "" && new(program.Duration).UnmarshalText([]byte(value)) != nil {
		b.refuse(c, b.say("Write a whole number above 0, for at most ten years"))
	}
	b.set(field, value)
}

// reward is an amount of an asset.
func (b *formBlock) reward() *program.Asset {
	asset := b.asset("asset", "Given in")
	b.need(b.figure("amount", b.say("How much"), "", asset.Places))
	return asset
}

var (
	codeSpelling = regexp.MustCompile(`^[a-z][a-z0-9_]{0,39}$`)
	codeMarks    = strings.NewReplacer(" ", "_", "-", "_")
)

// codeOf is a name as the program spells it: Gold Plus is gold_plus.
func codeOf(name string) string { return codeMarks.Replace(strings.ToLower(name)) }

// wordsOf undoes codeOf.
func wordsOf(code string) string {
	if strings.HasSuffix(code, "_") {
		return code
	}
	return ui.Capital(strings.ReplaceAll(code, "_", " "))
}

// coded reads a control as a code, which must not be one of those that are taken.
func (f *programForm) coded(c *formControl, name string, taken []string) string {
	code := codeOf(name)
	if !codeSpelling.MatchString(code) {
		f.refuse(c, f.say("Use up to 40 plain letters, digits and spaces, and begin with a letter"))
	} else if slices.Contains(taken, code) {
		f.refuse(c, f.say("Another already has this name"))
	}
	return code
}

// accounts names those of the journal. Each that is left empty stays as it is elsewhere.
func (b *formBlock) accounts(usual func(purpose string) string) {
	names := b.group("accounts")
	for _, purpose := range accountPurposes {
		names.text(purpose, b.say(accountLabels[purpose]), "").More["placeholder"] = usual(purpose)
	}
}

var accountPurposes = append([]string{program.Liability}, program.Movements...)

var accountLabels = map[string]phrase{
	program.Liability: "Owed to members", program.Opening: "Opening balances", program.Issued: "Earned and given", program.Sold: "Sold for money",
	program.Refunded: "Refunded as store credit", program.Redeemed: "Spent by members", program.Expired: "Lost by expiry", program.TakenBack: "Taken back after refunds",
	program.Converted: "Gained or lost in conversions", program.PaidOut: "Paid out as money", program.WrittenOff: "Written off by staff", program.Revalued: "Changes in worth",
}
