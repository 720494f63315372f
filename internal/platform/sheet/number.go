package sheet

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"golang.org/x/text/width"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
)

// The decimal marks.
const (
	Point = "point"
	Comma = "comma"
)

// Numbers reads the numbers of one file. Show it every one with Study before reading any.
type Numbers struct {
	habit
	units []string
}

// NewNumbers takes the decimal mark, or "" to work it out, and the currency signs and names that may
// stand before or after a number. Any other sign is refused: it may be another currency's.
func NewNumbers(mark string, units ...string) *Numbers {
	return &Numbers{habit: habit{option: "decimal", stated: mark}, units: units}
}

// Study learns from a cell how the file writes numbers.
func (n *Numbers) Study(cell Cell) {
	if !cell.Number && !isDigits(cell.Text) {
		n.study(n.readings(cell.Text))
	}
}

// Read writes a cell's number plainly, such as -1500.5.
func (n *Numbers) Read(cell Cell) (string, error) {
	if cell.Number || isDigits(cell.Text) {
		return cell.Text, nil
	}
	if readings := n.readings(cell.Text); len(readings) > 0 {
		return n.choose(cell.Text, readings)
	}
	if parts := scientific.FindStringSubmatch(cell.Text); parts != nil {
		// Programs round to six digits before they resort to an exponent, and a spreadsheet's scientific format to three.
		if places, exponent := len(parts[1]), number(parts[2]); places < exponent && (exponent > 5 || places == 2) {
			return "", fmt.Errorf("%s may have lost digits in a spreadsheet: write it in full", Quote(cell.Text))
		}
		if value, err := amount.Parse(strings.Replace(cell.Text, ",", ".", 1)); err == nil {
			return value.String(), nil
		}
	}
	return "", fmt.Errorf("%s is not a number", Quote(cell.Text))
}

var scientific = regexp.MustCompile(`^-?[0-9](?:[.,]([0-9]+))?[eE]([+-]?[0-9]{1,3})$`)

// Shortened reports whether text is a long number as a spreadsheet rounds it, such as 6.28123E+12.
func Shortened(text string) bool { return strings.Contains(text, "+") && scientific.MatchString(text) }

// spelling matches a number with a decimal mark and a thousands mark. Groups of two are India's: 1,50,000.
func spelling(decimal, thousands string) *regexp.Regexp {
	return regexp.MustCompile(strings.NewReplacer("D", decimal, "T", thousands).Replace(
		`^([0-9]*|[1-9][0-9]{0,2}(?:(?:T[0-9]{3})+|(?: [0-9]{3})+)|[1-9][0-9]?(?:T[0-9]{2})+T[0-9]{3})(?:D([0-9]+|-))?$`))
}

var (
	spellings = []struct {
		style   string
		pattern *regexp.Regexp
	}{{Point, spelling(`\.`, `,`)}, {Comma, spelling(`,`, `\.`)}}
	plainMarks = strings.NewReplacer("\u00a0", " ", "\u202f", " ", "\u2009", " ", "'", " ", "’", " ", "−", "-")
	ungrouped  = strings.NewReplacer(",", "", ".", "", " ", "")
)

func (n *Numbers) readings(text string) (readings []reading) {
	sign, digits := n.bare(plainMarks.Replace(width.Narrow.String(text)))
	if digits == "-" { // Accountants' zero.
		digits = "0"
	}
	for _, s := range spellings {
		parts := s.pattern.FindStringSubmatch(digits)
		if parts == nil || !strings.ContainsAny(digits, "0123456789") {
			continue
		}
		value := sign + cmp.Or(ungrouped.Replace(parts[1]), "0")
		if fraction := strings.TrimRight(parts[2], "0-"); fraction != "" {
			value += "." + fraction
		}
		readings = append(readings, reading{s.style, value})
	}
	return readings
}

// bare takes off the sign and the unit, in either order. Accountants write a negative number in brackets.
func (n *Numbers) bare(text string) (sign, digits string) {
	text = n.withoutUnit(text)
	switch last := len(text) - 1; {
	case last < 1:
	case text[0] == '(' && text[last] == ')':
		sign, text = "-", text[1:last]
	case text[0] == '-':
		sign, text = "-", text[1:]
	case text[0] == '+':
		text = text[1:]
	}
	return sign, n.withoutUnit(text)
}

func (n *Numbers) withoutUnit(text string) string {
	text = strings.TrimSpace(text)
	shortest := text
	for _, unit := range n.units {
		rest := len(text) - len(unit)
		switch {
		case rest <= 0 || rest >= len(shortest):
		case strings.EqualFold(text[:len(unit)], unit):
			shortest = text[len(unit):]
		case strings.EqualFold(text[rest:], unit):
			shortest = text[:rest]
		}
	}
	return strings.TrimSpace(shortest)
}
