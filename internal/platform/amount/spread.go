package amount

import (
	"cmp"
	"slices"

	"github.com/shopspring/decimal"
)

// Total adds amounts up.
func Total(values []decimal.Decimal) decimal.Decimal { return decimal.Sum(decimal.Zero, values...) }

// Spread divides a value that fits the places in proportion to weights, none of them negative. Each
// share is rounded down, and the units that are left go to the largest remainders, with ties to the
// earlier. If every weight is zero, the first takes all.
func Spread(value decimal.Decimal, weights []decimal.Decimal, places int32) []decimal.Decimal {
	shares, whole := make([]decimal.Decimal, len(weights)), Total(weights)
	if value.IsZero() || len(weights) == 0 {
		return shares
	} else if whole.IsZero() {
		shares[0] = value
		return shares
	}
	remainders, left := make([]decimal.Decimal, len(weights)), value
	var short []int
	for i, weight := range weights {
		shares[i], remainders[i] = value.Mul(weight).QuoRem(whole, places)
		if left = left.Sub(shares[i]); !remainders[i].IsZero() {
			short = append(short, i)
		}
	}
	slices.SortFunc(short, func(a, b int) int { return cmp.Or(remainders[b].Cmp(remainders[a]), a-b) })
	for _, i := range short[:left.Shift(places).IntPart()] {
		shares[i] = shares[i].Add(decimal.New(1, -places))
	}
	return shares
}
