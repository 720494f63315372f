package program_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/core/program"
)

func TestBrokenYAMLIsNamedByItsOwnLineAndCause(t *testing.T) {
	const good = `currency: USD
assets:
  gems:
    names: {en: gems}
    value: 1
    earn:
      amount: 1
      # For each whole dollar.
      per: 1
    redeem: {minimum: 5}
events:
  - name: "Spring"
    starts: 2027-03-01
    ends: 2027-03-02
    earn: {gems: {amount: 2}}
  - {name: "Fall", starts: 2027-09-01, ends: 2027-09-02, earn: {gems: {amount: 2}}}
`
	_, err := program.Parse(good)
	require.NoError(t, err)
	for _, c := range []struct{ old, typed, line, cause string }{
		{"      per", "     per", "line 9", "indentation is wrong: this line begins with 5 spaces, and line 7 with 6"},
		{"      per", "       per", "line 9", "indentation is wrong"},
		{"    redeem", "   redeem", "line 10", "indentation is wrong"},
		{"    starts", "   starts", "line 13", "indentation is wrong"},
		{"  - {name", " - {name", "line 16", "indentation is wrong"},
		{"currency", " currency", "line 2", "and line 1 with 1"},
		{"      per", "    per", "line 9", "is not a setting here, but is one under earn: check its indentation"},
		{"    redeem", "      redeem", "line 10", "is one under assets"},
		{"  gems:\n", "\tgems:\n", "line 3", "indent with spaces"},
		{"      per", "    \tper", "line 9", "indent with spaces"},
		{"    redeem", "\tredeem", "line 10", "indent with spaces"},
		{"    redeem", "\u00a0\u00a0\u00a0\u00a0redeem", "line 10", "indent with plain spaces"},
		{"    value", "\u00a0 \u00a0 value", "line 5", "indent with plain spaces"},
		{"value: 1", "value:1", "line 5", "put a space after the colon of value"},
		{"amount: 1", "amount:1", "line 7", "colon of amount"},
		{"currency: ", "currency:", "line 1", "colon of currency"},
		{"value: 1", "value 1", "line 5", "put a colon after value"},
		{"{minimum: 5}", "{minimum: 5", "line 10", "a bracket is not closed"},
		{`"Spring"`, `"Spring`, "line 12", "does not close it"},
		{`"Spring"`, `"Spring" sale`, "line 12", "more after the end of a value"},
		{`"Spring"`, "Spring: double", "line 12", "has a colon in it"},
		{`"Spring"`, "@home", "line 12", "put it in quotation marks"},
		{"whole", "wh\x07le", "line 8", "control character"},
		{"Spring", "Caf\xe9", "line 12", "save the file with the encoding UTF-8"},
		{"currency", "\xff\xfec\x00u\x00", "line 1", "save the file with the encoding UTF-8"},
	} {
		for _, ending := range []string{"\n", "\r\n", "\r"} {
			_, err := program.Parse(strings.ReplaceAll(strings.Replace(good, c.old, c.typed, 1), "\n", ending))
			if assert.ErrorContains(t, err, c.line+":", "%q", c.typed) {
				assert.ErrorContains(t, err, c.cause, "%q", c.typed)
			}
		}
	}
}
