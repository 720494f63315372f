package console

import (
	"maps"
	"net/url"
	"os"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

func version(t *testing.T, source string) *business.Rules {
	t.Helper()
	rules, err := program.Parse(source)
	require.NoError(t, err, source)
	return &business.Rules{YAML: source, Program: rules}
}

func everything(t *testing.T) *business.Rules {
	t.Helper()
	source, err := os.ReadFile("testdata/everything.yaml")
	require.NoError(t, err)
	return version(t, string(source))
}

func laidOut(t *testing.T, base *business.Rules, subject, id string, typed url.Values) *draft {
	t.Helper()
	at := slices.IndexFunc(programSubjects, func(s programSubject) bool { return s.name == subject })
	blank := programForm{Format: ui.Format{Rules: base.Program, In: i18n.English}, id: id, branches: []string{"Central Park", "Harbour"}}
	d, err := newDraft(programSubjects[at], base, blank, typed)
	require.NoError(t, err)
	return d
}

// sentWith draws a form, and sends it back with some alternating names and values changed.
func sentWith(t *testing.T, base *business.Rules, subject, id string, changes ...string) *draft {
	t.Helper()
	drawn, typed := laidOut(t, base, subject, id, nil), url.Values{}
	for _, c := range drawn.controls {
		require.False(t, typed.Has(c.Name), "two controls are named %s", c.Name)
		typed.Set(c.Name, either(c.Type == "checkbox" && !c.Ticked, "", c.Value))
	}
	var countRows func(child any)
	countRows = func(child any) {
		if b, ok := child.(*formBlock); ok {
			if b.kind == rowsBlock {
				typed.Set(b.name+"#", strconv.Itoa(len(b.children)))
			}
			for _, inner := range b.children {
				countRows(inner)
			}
		}
	}
	for _, card := range drawn.cards {
		countRows(card)
	}
	for pair := range slices.Chunk(changes, 2) {
		typed.Set(pair[0], pair[1])
	}
	return laidOut(t, base, subject, id, typed)
}

// everyForm names each form that a program has, by its subject and ID.
func everyForm(rules *program.Program) (forms [][2]string) {
	for _, code := range rules.AssetCodes() {
		forms = append(forms, [2]string{assetSubject, code})
	}
	for i := range rules.Events {
		forms = append(forms, [2]string{eventSubject, strconv.Itoa(i)})
	}
	for _, subject := range programSubjects {
		if subject.summary != nil {
			forms = append(forms, [2]string{subject.name, ""})
		}
	}
	return forms
}

// rebuilt writes a program afresh, from nothing but what its forms send.
func rebuilt(t *testing.T, base *business.Rules) (source string, fields []string) {
	t.Helper()
	var parts []program.Part
	for _, form := range everyForm(base.Program) {
		d := sentWith(t, base, form[0], form[1])
		require.Empty(t, d.mistakes, form)
		assert.Empty(t, d.changed(), form)
		for _, part := range d.parts {
			parts = append(parts, rooted(d.root(base.Program), part))
			for _, setting := range parts[len(parts)-1].Settings {
				fields = append(fields, setting.Field)
			}
		}
	}
	source, err := program.Edit("{}", parts...)
	require.NoError(t, err)
	return source, fields
}

func TestEverySettingOfAProgramHasAControl(t *testing.T) {
	_, fields := rebuilt(t, everything(t))
	settings := 0
	var walk func(kind reflect.Type, pattern string)
	walk = func(kind reflect.Type, pattern string) {
		switch {
		case kind.Kind() == reflect.Pointer:
			walk(kind.Elem(), pattern)
		case kind.Kind() == reflect.Slice:
			walk(kind.Elem(), pattern+`\[\d+\]`)
		case kind.Kind() == reflect.Map:
			walk(kind.Elem(), pattern+`\.\w+`)
		case kind.Kind() == reflect.Struct && kind != reflect.TypeFor[decimal.Decimal]():
			for field := range kind.Fields() {
				if name, _, _ := strings.Cut(field.Tag.Get("json"), ","); name != "" && name != "-" {
					walk(field.Type, pattern+`\.`+name)
				}
			}
		default:
			settings++
			assert.True(t, slices.ContainsFunc(fields, regexp.MustCompile(`^`+pattern[2:]+`$`).MatchString),
				"no form sets %s: give it a control, a sentence for its changes, and a value in testdata/everything.yaml", pattern[2:])
		}
	}
	walk(reflect.TypeFor[program.Program](), "")
	assert.Greater(t, settings, 90)
}

func TestEveryPresetSurvivesTheFormsUnchanged(t *testing.T) {
	manual, err := os.ReadFile("../../docs/programs.md")
	require.NoError(t, err)
	_, example, _ := strings.Cut(string(manual), "```yaml\n")
	example, _, _ = strings.Cut(example, "```")
	programs := map[string]*business.Rules{"everything": everything(t), "the manual's": version(t, example)}
	for _, name := range program.PresetNames() {
		source, err := program.Preset(name)
		require.NoError(t, err)
		programs[name] = version(t, source)
	}
	for name, base := range programs {
		source, _ := rebuilt(t, base)
		changes, err := program.Diff(base.Program, version(t, source).Program)
		require.NoError(t, err)
		assert.Empty(t, changes, name)
	}
}

func TestEmptyFormsRemoveEverythingThatAProgramCanDoWithout(t *testing.T) {
	current := everything(t)
	send := func(subject, id string, typed url.Values) {
		source, _, err := laidOut(t, current, subject, id, typed).apply(current)
		require.NoError(t, err)
		current = version(t, source)
	}
	remove := url.Values{removeField: {"true"}}
	send(eventSubject, "0", remove)
	send(eventSubject, "0", remove)
	for _, subject := range programSubjects {
		if subject.summary != nil && subject.name != "region" {
			send(subject.name, "", url.Values{})
		}
	}
	send(assetSubject, "miles", url.Values{"spendable": {"true"}})
	for _, code := range []string{"gems", "stamps", "voucher"} {
		send(assetSubject, code, remove)
	}
	send("region", "", url.Values{"currency": {"USD"}})
	changes, err := program.Diff(version(t, "currency: USD\nassets: {miles: {spendable: true}}").Program, current.Program)
	require.NoError(t, err)
	assert.Empty(t, changes)
}

func TestEveryChangeToASettingIsToldInASentence(t *testing.T) {
	base := everything(t)
	settings, err := base.Program.Settings()
	require.NoError(t, err)
	others := []string{"", "2", "3d", "1", "60000", "Other", "other", "stamps", "gems", "review", "reader", "both", "mon", "spend", "base", "true", "blue", "silver_"}
	told := 0
	for _, field := range slices.Sorted(maps.Keys(settings)) {
		for i, other := range append(others, settings[field]+"0") {
			part := program.Part{Field: either(i == 1 && outerField(field) != "", outerField(field), field)} // The second removes what it is in.
			if i > 1 {
				part.Settings = []program.Setting{{Field: field, Value: other}}
			}
			source, err := program.Edit(base.YAML, part)
			require.NoError(t, err)
			changed, err := program.Parse(source)
			if err != nil {
				continue
			}
			changes, err := program.Diff(base.Program, changed)
			require.NoError(t, err)
			if len(changes) == 0 || changes[0].Field == "assets.miles.spendable" { // Left out, it is still true.
				continue
			}
			told++
			for _, language := range []i18n.Language{i18n.English, i18n.Indonesian} {
				for _, sentences := range [][]string{tellChanges(language, base.Program, changed), tellChanges(language, changed, base.Program)} {
					require.NotEmpty(t, sentences, "%+v", changes)
					for _, sentence := range sentences {
						assert.NotRegexp(t, `%!|^\.|  | [.,]|[^.]$`, sentence, "%+v", changes)
					}
				}
			}
		}
	}
	assert.Greater(t, told, 400)
	assert.Empty(t, tellChanges(i18n.English, base.Program, everything(t).Program))
}

func TestAMistakeIsPutInPlainWordsBesideItsControl(t *testing.T) {
	base := everything(t)
	for _, c := range []struct {
		subject, id string
		typed       []string
		at, says    string
	}{
		{"asset", "miles", []string{"value", ""}, "value", "Give it a worth"},
		{"asset", "miles", []string{"value", "lots"}, "value", "Write a number"},
		{"asset", "miles", []string{"lifetime_months", "1,5"}, "lifetime_months", "Write a whole number"},
		{"asset", "miles", []string{"waiting_days", "600"}, "waiting_days", "Earnings would expire"},
		{"asset", "miles", []string{"redeem.max_share", "130"}, "redeem.max_share", "Write a percentage"},
		{"asset", "miles", []string{"earn.items[1].by", "category", "earn.items[1].goods", "TEA, iced"}, "earn.items[1].goods", "An earlier rule"},
		{"asset", "miles", []string{"earn.items[0].multiplier", ""}, "earn.items[0].multiplier", "Fill this in"},
		{"asset", "miles", []string{"redeem.exclude_categories", "ok\r\n" + strings.Repeat("x", 200)}, "redeem.exclude_categories", "at most 128"},
		{"asset", "miles", []string{"seller", ""}, "", "“Spring” still depends on this"},
		{"asset", "gems", []string{removeField, "true"}, "", "“Miles” still depends on this"},
		{"asset", "gems", []string{"withdraw.minimum.reader", "", "withdraw.minimum.creator", "", "withdraw.minimum.both", ""}, "withdraw.minimum.reader", "Give the least"},
		{"asset", "gems", []string{"withdraw.deadline", "4000", "withdraw.deadline_unit", "d"}, "withdraw.deadline", "at most ten years"},
		{"asset", "stamps", []string{"kind", "store_credit"}, "", "Only one asset"},
		{"asset", "", []string{"names.en", "Miles"}, "code", "Another already has this name"},
		{"asset", "", []string{"code", "a.b"}, "code", "plain letters"},
		{"asset", "", nil, "names.en", "Fill this in"},
		{"tiers", "", []string{"tiers.levels[1].spend", "1.000.000"}, "tiers.levels[2].spend", "Two tiers cannot start"},
		{"tiers", "", []string{"tiers.levels[0].name", "Bronze"}, "", "“Gold weekends” still depends on this"},
		{"actions", "", []string{"actions[1].daily_cap", "1"}, "actions[1].daily_cap", "at least one reward"},
		{"actions", "", []string{"actions[1].name", "Review"}, "actions[1].name", "Another already"},
		{"conversions", "", []string{"conversions[2].to", "stamps"}, "conversions[2].to", "two different assets"},
		{"conversions", "", []string{"conversions[2].from", "gems"}, "conversions[2].from", "already listed"},
		{"referrals", "", []string{"referrals.most_per_year", "0"}, "referrals.most_per_year", "Write at least 1"},
		{"online", "", []string{"compatible.coins", "stamps"}, "compatible.coins", "items are priced in"},
		{"online", "", []string{"compatible.store_credit", "gems"}, "compatible.store_credit", "Choose store credit"},
		{"event", "0", []string{"starts", ""}, "starts", "Choose a day"},
		{"event", "0", []string{"starts", "2028-01-01"}, "ends", "must end after"},
		{"event", "0", []string{"ends", "2027-06-01"}, "", "“Gold weekends” changes the same rate"},
		{"event", "1", []string{"starts", ""}, "", "“Spring” changes the same rate"},
		{"event", "0", []string{"rates.gems.voucher", "0"}, "rates.gems.voucher", "more than zero"},
		{"event", "0", []string{"earn.stamps.amount", "1"}, "earn.stamps.amount", "Fill in both"},
		{"event", "0", []string{"tiers.blue", "true"}, "", "can change only what orders earn"},
		{"event", "1", []string{"earn.miles.amount", ""}, "", "at least one rate"},
		{"region", "", []string{"currency", "USD"}, "", "“Gems” would no longer work. Xendit pays only in rupiah"},
		{"region", "", []string{"currency", "Rp"}, "currency", "three capitals"},
		{"region", "", []string{"time_zone", "WIB"}, "time_zone", "Write a time zone"},
	} {
		d := sentWith(t, base, c.subject, c.id, c.typed...)
		if d.mistakes == nil {
			source, _, err := d.apply(base)
			require.NoError(t, err)
			_, err = program.Parse(source)
			require.Error(t, err, c.typed)
			d.place(refusal.From(err).Fields, base.Program)
		}
		assert.Contains(t, d.mistakes[0].message, c.says, c.typed)
		assert.Equal(t, c.at, orZero(d.mistakes[0].control).Name, c.typed)
	}
}
