package amount_test

import (
	"encoding/json"
	"math/big"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
)

func TestAnInputKeepsEveryDigitOfAJSONNumber(t *testing.T) {
	var in amount.Input
	require.NoError(t, json.Unmarshal([]byte(`999999999999999.000000000001`), &in))
	value, err := in.Positive("amount", amount.MaxPlaces)
	require.NoError(t, err)
	assert.Equal(t, "999999999999999.000000000001", value.String())
}

func TestOnlyNullAndAbsenceAreAbsent(t *testing.T) {
	for text, given := range map[string]bool{`null`: false, `""`: true, `0`: true, `false`: true} {
		var in amount.Input
		require.NoError(t, json.Unmarshal([]byte(text), &in))
		assert.Equal(t, given, in.Given(), text)
	}
}

func TestFloorAndCeilingBracketTheExactQuotient(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := decimal.New(rapid.Int64Range(0, 1e15).Draw(t, "a"), -rapid.Int32Range(0, 12).Draw(t, "a places"))
		b := decimal.New(rapid.Int64Range(1, 1e15).Draw(t, "b"), -rapid.Int32Range(0, 12).Draw(t, "b places"))
		places := rapid.Int32Range(0, 8).Draw(t, "places")
		floor, ceiling, step := amount.FloorDiv(a, b, places), amount.CeilDiv(a, b, places), decimal.New(1, -places)
		assert.True(t, floor.Mul(b).LessThanOrEqual(a) && floor.Add(step).Mul(b).GreaterThan(a))
		assert.True(t, ceiling.Mul(b).GreaterThanOrEqual(a) && ceiling.Sub(step).Mul(b).LessThan(a))
	})
}

func FuzzParseAcceptsOnlyBoundedAmounts(f *testing.F) {
	for _, seed := range []string{"1500.50", "-0", "1e3", "1e999999999", "1e-99", "0e000000000009", ".5", "1_000", "٣"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if value, err := amount.Parse(text); err == nil {
			require.LessOrEqual(t, len(value.String()), amount.MaxDigits+amount.MaxPlaces+2)
			again, err := amount.Parse(value.String())
			require.NoError(t, err)
			require.True(t, again.Equal(value))
			exact, ok := new(big.Rat).SetString(text)
			require.True(t, ok && exact.Cmp(value.Rat()) == 0, "math/big reads %q as %v, not %s", text, exact, value)
		}
	})
}
