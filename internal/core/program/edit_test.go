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

func TestAnEditKeepsTheRestOfTheSource(t *testing.T) {
	edited, err := program.Edit("# Ours.\nb: 1 # Why.\na: {c: 2}\nlist: [x, y]\n",
		program.Setting{Field: "b", Value: "3"}, program.Setting{Field: "a.c"}, program.Setting{Field: "list[0]"},
		program.Setting{Field: "new[0].name", Value: "x: [y"}, program.Setting{Field: "absent.field"})
	require.NoError(t, err)
	assert.Equal(t, "# Ours.\nb: 3 # Why.\na: {}\nlist: [y]\nnew:\n  - name: 'x: [y'\n", edited)

	_, err = program.Edit("list: [x]", program.Setting{Field: "list[5]", Value: "y"})
	assert.ErrorContains(t, err, "list[5]: is not in the program")
}
