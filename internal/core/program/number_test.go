package program_test

import (
	"encoding/json"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/core/program"
)

const gems = "currency: USD\nassets:\n  gems:\n"

func TestANumberWithTwoReadingsIsRefusedWithHowToWriteBoth(t *testing.T) {
	for source, want := range map[string]string{
		"    earn: {per: 1.000}":                 "line 4: assets.gems.earn.per: 1.000 is ambiguous: write 1000 if the mark sets off thousands, or 1 if",
		"    value: '12.500'":                    "write 12500 if the mark sets off thousands, or 12.5 if",
		"    value: 100.000":                     "write 100000 if the mark sets off thousands, or 100 if",
		"    value: 1.125":                       "write 1125 if the mark sets off thousands, or 1.1250 if",
		"    value: 2,500":                       "2,500 is ambiguous: write 2500 if the mark sets off thousands, or 2.5 if",
		"    earn: {per: 1,000, amount: 1}":      "line 4: assets.gems.earn.per: 1,000 is ambiguous",
		"    withdraw: {minimum: {both: 5,000}}": "assets.gems.withdraw.minimum.both: 5,000 is ambiguous",
		"    grace_days: 1.000":                  "grace_days: 1.000 is ambiguous",
		"    grace_days: 1.5":                    "must be a whole number",
		"    earn: {per: 1,000,000}":             "1,000,000 must be written with no thousands marks",
		"    earn: {per: 0,5}":                   "0,5 must be written with no thousands marks, and with a point",
		"    value: 1.000.000":                   "1.000.000 must be written with no thousands marks",
		"    value: 10 000.5":                    "10 000.5 must be written with no thousands marks",
	} {
		_, err := program.Parse(gems + source)
		assert.ErrorContains(t, err, want, source)
	}
	for written, want := range map[string]string{"0.125": "0.125", "1.1250": "1.125", "1234.567": "1234.567", "1.00": "1", "1000": "1000"} {
		rules, err := program.Parse(gems + "    names: {en: 1.000}\n    value: " + written)
		require.NoError(t, err)
		assert.Equal(t, want, rules.Assets["gems"].Value.String())
	}
}

func TestNoSettingTakesANumberWithTwoReadings(t *testing.T) {
	page, err := os.ReadFile("../../../docs/programs.md")
	require.NoError(t, err)
	_, example, _ := strings.Cut(string(page), "```yaml\n")
	example, _, _ = strings.Cut(example, "```")
	example = regexp.MustCompile(`#.*`).ReplaceAllString(example, "")
	numbers := regexp.MustCompile(`: ([0-9.]+)[,}\s]`).FindAllStringSubmatchIndex(example, -1)
	require.Greater(t, len(numbers), 30)
	for _, at := range numbers {
		_, err := program.Parse(example[:at[2]] + "1.000" + example[at[3]:])
		assert.ErrorContains(t, err, "1.000 is ambiguous", example[at[0]-20:at[1]])
	}
}

func TestAStoredNumberKeepsItsMeaningThroughFormsAndJSON(t *testing.T) {
	const stored = gems + "    value: 1.125\n    earn: {per: 2.000}\n"
	loaded, err := program.Load(stored)
	require.NoError(t, err)
	assert.Equal(t, "1.125 2", loaded.Assets["gems"].Value.String()+" "+loaded.Assets["gems"].Earn.Per.String())

	edited, err := program.Edit(stored, single("assets.gems.names.en", "1.500"))
	require.NoError(t, err)
	assert.Equal(t, gems+"    value: 1.1250\n    earn: {per: 2}\n    names:\n      en: 1.500\n", edited)

	document, err := json.Marshal(loaded)
	require.NoError(t, err)
	source, err := program.SourceFromJSON(document)
	require.NoError(t, err)
	again, err := program.Parse(source)
	require.NoError(t, err)
	changes, err := program.Diff(loaded, again)
	require.NoError(t, err)
	assert.Empty(t, changes)

	for _, typed := range []string{`1.000`, `"1.500"`} {
		source, err = program.SourceFromJSON([]byte(`{"currency": "USD", "assets": {"gems": {"value": ` + typed + `}}}`))
		require.NoError(t, err)
		_, err = program.Parse(source)
		assert.ErrorContains(t, err, "is ambiguous")
	}
}
