package simulation

import (
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// Habit is the share of their visits on which members redeem all that they can.
type Habit struct{ Share decimal.Decimal }

// The habits that have names.
const (
	Never  = "never"
	Always = "always"
)

var one = decimal.NewFromInt(1)

// ParseHabit reads never, always, or a share such as 0.3 or 30%. The default is always.
func ParseHabit(text string) (Habit, error) {
	switch text {
	case Never:
		return Habit{}, nil
	case Always, "":
		return Habit{one}, nil
	}
	share, ok := parseShare(text)
	if !ok {
		return Habit{}, refusal.Invalid("redeem", "must be never, always, or a share of visits such as 0.3 or 30%%")
	}
	return Habit{share}, nil
}

// ParseReferred reads the share of members whom a friend is taken to have sent. The default is none.
func ParseReferred(text string) (decimal.Decimal, error) {
	share, ok := parseShare(cmp.Or(text, "0"))
	if !ok {
		return decimal.Zero, refusal.Invalid("referred", "must be a share of members, such as 0.1 or 10%%")
	}
	return share, nil
}

func parseShare(text string) (decimal.Decimal, bool) {
	number, percent := strings.CutSuffix(text, "%")
	share, err := amount.Parse(number)
	if percent {
		share = share.Shift(-2)
	}
	return share, err == nil && !share.IsNegative() && share.LessThanOrEqual(one)
}

func (h Habit) String() string {
	switch {
	case h.Share.IsZero():
		return Never
	case h.Share.Equal(one):
		return Always
	}
	return h.Share.String()
}

// Redeems goes by the order's ID, so every run and every program picks the same visits.
func (h Habit) Redeems(orderID string) bool {
	if h.Share.IsZero() || h.Share.Equal(one) {
		return !h.Share.IsZero()
	}
	return chance(orderID) < h.Share.InexactFloat64()
}

// chance is a figure from 0 up to 1 that is always the same for a text.
func chance(text string) float64 {
	hash := sha256.Sum256([]byte(text))
	return float64(binary.BigEndian.Uint32(hash[:])) / (1 << 32)
}
