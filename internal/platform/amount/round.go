package amount

import (
	"github.com/shopspring/decimal"
)

var smallWholes = func() (wholes [256]decimal.Decimal) {
	for n := range wholes {
		wholes[n] = decimal.NewFromInt(int64(n))
	}
	return wholes
}()

// Whole is a count as a decimal. A usual one takes no allocation.
func Whole(n int64) decimal.Decimal {
	if n >= 0 && n < int64(len(smallWholes)) {
		return smallWholes[n]
	}
	return decimal.NewFromInt(n)
}

// Fits reports whether value needs no more than the given decimal places.
func Fits(value decimal.Decimal, places int32) bool {
	return value.Equal(value.Truncate(places))
}

// Floor rounds a value of zero or more down to the given places.
func Floor(value decimal.Decimal, places int32) decimal.Decimal {
	return value.Truncate(places)
}

// FloorDiv is a ÷ b rounded down, exactly: no intermediate quotient is rounded. Both are positive or a is zero.
func FloorDiv(a, b decimal.Decimal, places int32) decimal.Decimal {
	quotient, _ := a.QuoRem(b, places)
	return quotient
}

// CeilDiv is a ÷ b rounded up, exactly. Both are positive or a is zero.
func CeilDiv(a, b decimal.Decimal, places int32) decimal.Decimal {
	quotient, remainder := a.QuoRem(b, places)
	if remainder.IsZero() {
		return quotient
	}
	return quotient.Add(decimal.New(1, -places))
}

// Share is value × part ÷ whole, rounded down. All of a whole is all of the value, even when the whole is zero.
func Share(value, part, whole decimal.Decimal, places int32) decimal.Decimal {
	if part.GreaterThanOrEqual(whole) {
		return value
	}
	return FloorDiv(value.Mul(part), whole, places)
}

// Clamp limits value to the range from zero to most. A negative most gives zero.
func Clamp(value, most decimal.Decimal) decimal.Decimal {
	return decimal.Max(decimal.Zero, decimal.Min(value, most))
}

// Sum adds up one amount of each item.
func Sum[T any](items []T, of func(T) decimal.Decimal) decimal.Decimal {
	total := decimal.Zero
	for _, item := range items {
		total = total.Add(of(item))
	}
	return total
}

// Nearest rounds money that another system has left unrounded, as a payment provider would: a half goes up.
func Nearest(value decimal.Decimal, places int32) decimal.Decimal { return value.Round(places) }

// Ceil rounds a value of zero or more up to the given places.
func Ceil(value decimal.Decimal, places int32) decimal.Decimal { return value.RoundCeil(places) }

// Fraction is part ÷ whole, to the nearest millionth. It is nil unless the whole is above zero.
func Fraction(part, whole decimal.Decimal) *decimal.Decimal {
	if !whole.IsPositive() {
		return nil
	}
	return new(part.DivRound(whole, 6))
}
