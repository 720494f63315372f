package program_test

import (
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/scrip-ledger/scrip/internal/core/program"
)

func inLocale(t *testing.T, locale string) *program.Program {
	t.Helper()
	rules, err := program.Parse("currency: USD\nlocale: " + locale + "\nassets: {coins: {}}")
	require.NoError(t, err)
	return rules
}

func TestANumberIsReadAsItWasMeant(t *testing.T) {
	for _, c := range []struct {
		locale, typed string
		places        int32
		want          string
	}{
		{"id-ID", "100.000", 0, "100000"}, {"en-US", "100.000", 0, "100000"}, {"id-ID", "100,000", 0, "100000"},
		{"id-ID", "1.500,50", 2, "1500.50"}, {"id-ID", "1,500.50", 2, "1500.50"}, {"en-US", "1 500,5", 2, "1500.5"},
		{"id-ID", "1.500", 3, "1500"}, {"en-US", "1.500", 3, "1.500"}, {"id-ID", "0.015", 3, "0.015"}, {"en-US", "", 2, ""},
	} {
		assert.EqualValues(t, c.want, inLocale(t, c.locale).ReadTyped(c.typed, c.places), "%q in %s", c.typed, c.locale)
	}
}

func TestANumberWrittenInAFormReadsBack(t *testing.T) {
	locales := []*program.Program{inLocale(t, "id-ID"), inLocale(t, "en-US")}
	rapid.Check(t, func(t *rapid.T) {
		rules, places := rapid.SampledFrom(locales).Draw(t, "rules"), rapid.Int32Range(0, 4).Draw(t, "places")
		value := decimal.New(rapid.Int64Range(0, 1e9).Draw(t, "digits"), -places)
		assert.EqualValues(t, value.String(), rules.ReadTyped(rules.WriteTyped(value), places))
	})
}

// single is a part that has one value.
func single(field, value string) program.Part {
	return program.Part{Field: field, Settings: []program.Setting{{Field: field, Value: value}}}
}

func TestAnEditKeepsTheRestOfTheSource(t *testing.T) {
	edited, err := program.Edit("# Ours.\nb: 1 # Why.\na: {c: 2}\nlist: [x, y]\n",
		single("b", "3"), program.Part{Field: "a.c"}, program.Part{Field: "list[0]"}, single("new[0].name", "x: [y"), program.Part{Field: "absent.field"})
	require.NoError(t, err)
	assert.Equal(t, "# Ours.\nb: 3 # Why.\na: {}\nlist: [y]\nnew:\n  - name: 'x: [y'\n", edited)

	_, err = program.Edit("list: [x]", single("list[5]", "y"))
	assert.ErrorContains(t, err, "list[5]: is not in the program")
}

func TestACommentFollowsItsItemWhenAListIsReplaced(t *testing.T) {
	edited, err := program.Edit("levels:\n  - {name: blue} # Everyone.\n  - {spend: 9, name: gold, old: 1} # The best.\n", program.Part{
		Field:    "levels",
		Settings: []program.Setting{{Field: "levels[0].name", Value: "gold"}, {Field: "levels[0].spend", Value: "5"}, {Field: "levels[1].name", Value: "null"}},
	})
	require.NoError(t, err)
	assert.Equal(t, "levels:\n  - {spend: 5, name: gold} # The best.\n  - name: \"null\"\n", edited)
}
