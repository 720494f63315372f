package program

import (
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

func (p *Program) route(from, to string) *Conversion {
	for i, route := range p.Conversions {
		if route.From == from && route.To == to {
			return &p.Conversions[i]
		}
	}
	return nil
}

// ConversionAt finds a conversion that is open to a role, with any event's rate applied.
func (p *Program) ConversionAt(from, to, role string, at time.Time) (Conversion, error) {
	listed := p.route(from, to)
	if listed == nil {
		return Conversion{}, refusal.NoSuchConversion.New("from", from, "to", to)
	}
	if len(listed.Roles) > 0 && role != RoleBoth && !slices.Contains(listed.Roles, role) {
		return Conversion{}, refusal.RoleNotAllowed.New("role", role, "allowed", strings.Join(listed.Roles, ", "))
	}
	route := *listed
	for _, event := range p.EventsAt(at) {
		for _, override := range event.Conversions {
			if override.From == from && override.To == to {
				route.Rate = override.Rate
			}
		}
	}
	return route, nil
}

// Convert rounds the target down, and takes only as much of the offer as that target needs.
func (p *Program) Convert(route Conversion, offered decimal.Decimal) (debited, credited decimal.Decimal, err error) {
	credited = amount.Floor(offered.Mul(route.Rate), p.Assets[route.To].Places)
	if credited.IsZero() {
		return debited, credited, refusal.YieldsNothing.New("from", route.From, "to", route.To,
			"requested", offered, "minimum", p.LeastToConvert(route))
	}
	return amount.CeilDiv(credited, route.Rate, p.Assets[route.From].Places), credited, nil
}

// LeastToConvert is the smallest amount of the source that yields any of the target.
func (p *Program) LeastToConvert(route Conversion) decimal.Decimal {
	return amount.CeilDiv(decimal.New(1, -p.Assets[route.To].Places), route.Rate, p.Assets[route.From].Places)
}

// LeastToWithdraw is the smallest amount of an asset that a role may withdraw. Unless it is listed,
// the role both has the higher minimum of reader and creator.
func (p *Program) LeastToWithdraw(asset *Asset, role string) (decimal.Decimal, error) {
	if asset.Withdraw == nil {
		return decimal.Zero, refusal.NotWithdrawable.New("asset", asset.Code)
	}
	minimums := asset.Withdraw.Minimum
	money, listed := minimums[role]
	if !listed && role != RoleBoth {
		return decimal.Zero, refusal.RoleNotAllowed.New("role", role, "allowed", strings.Join(slices.Sorted(maps.Keys(minimums)), ", "))
	}
	if !listed {
		money = decimal.Max(minimums[RoleReader], minimums[RoleCreator])
	}
	return amount.CeilDiv(decimal.Max(money, decimal.New(1, -p.Places())), asset.Value, asset.Places), nil
}

// SellerShare adds a share of a sale to the fraction that earlier sales carried over, and splits
// the sum into what can be credited and what carries on. A reversed sale is a negative share: it
// gives a negative credit, and the carry stays at zero or above.
func SellerShare(carry, share decimal.Decimal, earns *Asset) (credited, carried decimal.Decimal) {
	sum := carry.Add(share)
	credited = sum.RoundFloor(earns.Places)
	return credited, sum.Sub(credited)
}

// Multiplies lists the assets that a chain of conversions turns into more of themselves, at the usual rates or at those of one event.
func (p *Program) Multiplies(at time.Time) (codes []string) {
	codes = multiplied(p.Conversions, nil)
	for _, event := range p.Events {
		if len(event.Conversions) > 0 && p.Overlaps(event, at, forEver) {
			codes = append(codes, multiplied(p.Conversions, event.Conversions)...)
		}
	}
	slices.Sort(codes)
	return slices.Compact(codes)
}

func multiplied(routes []Conversion, overrides []EventConversion) (codes []string) {
	type pair struct{ from, to string }
	best, sources := map[pair]decimal.Decimal{}, map[string]bool{}
	for _, route := range routes {
		best[pair{route.From, route.To}], sources[route.From] = route.Rate, true
	}
	for _, route := range overrides {
		best[pair{route.From, route.To}] = route.Rate
	}
	// Floyd and Warshall's closure. Rates are cut short and capped, or a chain that gains would double their digits at each step.
	assets, most := slices.Sorted(maps.Keys(sources)), decimal.New(1, fine)
	for _, via := range assets {
		for _, from := range assets {
			for _, to := range assets {
				if rate := best[pair{from, via}].Mul(best[pair{via, to}]).Truncate(fine); rate.GreaterThan(best[pair{from, to}]) {
					best[pair{from, to}] = decimal.Min(rate, most)
				}
			}
		}
	}
	return slices.DeleteFunc(assets, func(code string) bool { return !best[pair{code, code}].GreaterThan(one) })
}
