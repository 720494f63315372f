package books

import (
	"maps"
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
)

// Statement is what a business owed in one asset over a period. The opening plus the moves is the closing,
// in units and in money. What is owed is always worth its units times the asset's value at that moment.
type Statement struct {
	Asset string
	// Earlier are the units that moved before the period, by type.
	Earlier                    []Total
	Opening, Closing           decimal.Decimal
	OpeningValue, ClosingValue decimal.Decimal
	// UnitValue is what one unit was worth at the end.
	UnitValue decimal.Decimal
	// Moves are in order of day.
	Moves []Move
}

// Move is a signed change to what is owed: one day's entries of one type and movement. A revaluation has no type and no units.
type Move struct {
	Day            time.Time
	Type, Movement string
	Units, Money   decimal.Decimal
}

// Statements reads one for each asset that the program had at the end of a period, in order of code.
func (b Books) Statements(p Period, f Filter) ([]Statement, error) {
	earlier, err := b.before(p.From, f, "asset, type")
	if err != nil {
		return nil, err
	}
	totals, err := b.during(p, f, "asset, day, type, movement, program_version")
	if err != nil {
		return nil, err
	}
	codes := []string{f.Asset}
	if f.Asset == "" {
		codes = slices.Collect(maps.Keys(b.Before(p.To).Owed()))
	}
	for _, total := range slices.Concat(earlier, totals) {
		codes = append(codes, total.Asset)
	}
	slices.Sort(codes)
	var statements []Statement
	for _, code := range slices.Compact(codes) {
		other := func(total Total) bool { return total.Asset != code }
		statement, err := b.statement(code, p, slices.DeleteFunc(slices.Clone(earlier), other), slices.DeleteFunc(slices.Clone(totals), other))
		if err != nil {
			return nil, err
		}
		statements = append(statements, statement)
	}
	return statements, nil
}

func (b Books) statement(code string, p Period, earlier, totals []Total) (Statement, error) {
	s := Statement{Asset: code, Earlier: earlier, UnitValue: unitValue(b.Before(p.To), code)}
	s.Opening = amount.Sum(earlier, func(total Total) decimal.Decimal { return total.Amount })
	days := map[time.Time][]Move{}
	for _, version := range b.programs {
		if !version.since.Before(p.From) && version.since.Before(p.To) {
			days[b.Day(version.since)] = nil
		}
	}
	for _, total := range totals {
		move, err := b.exactMove(total)
		if err != nil {
			return s, err
		}
		days[move.Day] = add(days[move.Day], move)
	}

	places, worth := b.Before(p.To).Places(), s.Opening.Mul(unitValue(b.Before(p.From), code))
	s.Closing, s.OpeningValue = s.Opening, amount.Floor(worth, places)
	for _, day := range slices.SortedFunc(maps.Keys(days), time.Time.Compare) {
		moves, opened := days[day], worth
		s.Closing = s.Closing.Add(amount.Sum(moves, func(move Move) decimal.Decimal { return move.Units }))
		worth = s.Closing.Mul(unitValue(b.Before(b.within(p, day).To), code))
		// What the day's moves do not explain is a change of value: on the day, or since a move's value was fixed.
		moves = append(moves, Move{Day: day, Movement: program.Revalued, Money: worth.Sub(opened).Sub(amount.Sum(moves, money))})
		roundTo(moves, amount.Floor(worth, places).Sub(amount.Floor(opened, places)), places)
		s.Moves = append(s.Moves, slices.DeleteFunc(moves, func(move Move) bool { return move.Units.IsZero() && move.Money.IsZero() })...)
	}
	s.ClosingValue = amount.Floor(worth, places)
	return s, nil
}

// exactMove values a total under the program that it was posted under. A payout is worth the money that was fixed for it.
func (b Books) exactMove(total Total) (Move, error) {
	move := Move{Day: total.Day.UTC(), Type: total.Type, Movement: total.Movement, Units: total.Amount, Money: total.Value}
	rules, err := b.Rules(total.ProgramVersion)
	if err == nil && total.Movement != program.PaidOut {
		move.Money = total.Amount.Mul(unitValue(rules, total.Asset))
	}
	return move, err
}

// add joins a move to the last, if only their versions of the program differ.
func add(moves []Move, move Move) []Move {
	last := len(moves) - 1
	if last < 0 || moves[last].Type != move.Type || moves[last].Movement != move.Movement {
		return append(moves, move)
	}
	moves[last].Units, moves[last].Money = moves[last].Units.Add(move.Units), moves[last].Money.Add(move.Money)
	return moves
}

// roundTo rounds a day's moves so that they come to a whole. What rounding leaves over goes to the largest
// move that had to be rounded, or else to the largest.
func roundTo(moves []Move, whole decimal.Decimal, places int32) {
	exact := func(move Move) bool { return amount.Fits(move.Money, places) }
	taker := 0
	for i, move := range moves {
		if best := moves[taker]; exact(best) && !exact(move) || exact(best) == exact(move) && move.Money.Abs().GreaterThan(best.Money.Abs()) {
			taker = i
		}
	}
	for i := range moves {
		moves[i].Money = amount.Nearest(moves[i].Money, places)
	}
	moves[taker].Money = moves[taker].Money.Add(whole.Sub(amount.Sum(moves, money)))
}

func money(move Move) decimal.Decimal { return move.Money }

func unitValue(rules *program.Program, code string) decimal.Decimal {
	if asset := rules.Owed()[code]; asset != nil {
		return asset.Value
	}
	return decimal.Zero
}
