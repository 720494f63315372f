package amount

import (
	"cmp"
	"slices"

	"github.com/shopspring/decimal"
)

// Total adds amounts up. Those of a usual size that have the same places are added as integers, since each decimal sum is an allocation.
func Total(values []decimal.Decimal) decimal.Decimal {
	const usualDigits, roomy = 15, 1 << 62
	total := decimal.Zero
	var run int64
	var exponent int32
	for _, value := range values {
		switch {
		case value.IsZero():
		case (run == 0 || value.Exponent() == exponent) && max(run, -run) < roomy && value.NumDigits() <= usualDigits:
			run, exponent = run+value.CoefficientInt64(), value.Exponent()
		default:
			total = total.Add(value)
		}
	}
	return total.Add(decimal.New(run, exponent))
}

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
	remainders := make([]decimal.Decimal, len(weights))
	var short []int
	for i, weight := range weights {
		if weight.IsZero() {
			continue
		}
		shares[i], remainders[i] = value.Mul(weight).QuoRem(whole, places)
		if !remainders[i].IsZero() {
			short = append(short, i)
		}
	}
	slices.SortFunc(short, func(a, b int) int { return cmp.Or(remainders[b].Cmp(remainders[a]), a-b) })
	for _, i := range short[:value.Sub(Total(shares)).Shift(places).IntPart()] {
		shares[i] = shares[i].Add(decimal.New(1, -places))
	}
	return shares
}
