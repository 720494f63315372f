package amount_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
)

func figures(text string) (values []decimal.Decimal) {
	for figure := range strings.FieldsSeq(text) {
		values = append(values, decimal.RequireFromString(figure))
	}
	return values
}

func TestWhatIsLeftOverGoesToTheLargestRemaindersAndThenTheEarliest(t *testing.T) {
	for _, c := range []struct {
		value, weights string
		places         int32
		want           string
	}{
		{"100", "1 1 1", 0, "[34 33 33]"},
		{"2", "1 1 1", 0, "[1 1 0]"},
		{"10", "1 2 4", 0, "[1 3 6]"},
		{"1", "0 0.49 0.51", 0, "[0 0 1]"},
		{"0.05", "3 0 3", 2, "[0.03 0 0.02]"},
		{"5", "0 0", 0, "[5 0]"},
	} {
		assert.Equal(t, c.want, fmt.Sprint(amount.Spread(figures(c.value)[0], figures(c.weights), c.places)), c)
	}
}

func TestSharesAddUpAndEachIsWithinAUnitOfItsExactPart(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		places := rapid.Int32Range(0, 8).Draw(t, "places")
		value, weights := decimal.New(rapid.Int64Range(0, 1e15).Draw(t, "value"), -places), []decimal.Decimal{decimal.New(1, -3)}
		for _, weight := range rapid.SliceOf(rapid.Int64Range(0, 1e12)).Draw(t, "weights") {
			weights = append(weights, decimal.New(weight, -5))
		}
		shares, whole := amount.Spread(value, weights, places), amount.Total(weights)
		require.True(t, amount.Total(shares).Equal(value))
		for i, share := range shares {
			require.True(t, amount.Fits(share, places) && share.Mul(whole).Sub(value.Mul(weights[i])).Abs().LessThan(whole.Shift(-places)))
		}
	})
}

func TestTotalIsExactForAnySizesAndPlaces(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		values := rapid.SliceOf(rapid.Custom(func(t *rapid.T) decimal.Decimal {
			return decimal.New(rapid.Int64().Draw(t, "digits"), rapid.Int32Range(-3, 1).Draw(t, "exponent"))
		})).Draw(t, "values")
		require.Equal(t, decimal.Sum(decimal.Zero, values...).String(), amount.Total(values).String())
	})
	many := slices.Repeat([]decimal.Decimal{decimal.New(999_999_999_999_999, -2)}, 20_000)
	require.Equal(t, "199999999999999800", amount.Total(many).String())
}
