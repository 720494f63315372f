package amount

import "github.com/shopspring/decimal"

// Nearest rounds money that another system has left unrounded, as a payment provider would: a half goes up.
func Nearest(value decimal.Decimal, places int32) decimal.Decimal { return value.Round(places) }

// Ceil rounds a value of zero or more up to the given places.
func Ceil(value decimal.Decimal, places int32) decimal.Decimal { return value.RoundCeil(places) }
