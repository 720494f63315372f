package sheet

import (
	"fmt"
	"slices"
	"strings"
)

// reading is what a cell means if its file is written in one style.
type reading struct{ style, value string }

// habit is the style in which a file writes one kind of value. An option may state it. Otherwise the
// file's own values may give it away: 25/12/2027 shows that 03/04/2027 is in April.
type habit struct {
	option string
	stated string
	// fitting are the styles that fit every value that was studied, once there has been one.
	fitting []string
	studied bool
	// relied is the style by which some cell with two readings was read.
	relied string
}

func (h *habit) study(readings []reading) {
	if len(readings) == 0 {
		return
	}
	if !h.studied {
		h.studied = true
		for _, r := range readings {
			h.fitting = append(h.fitting, r.style)
		}
	}
	h.fitting = slices.DeleteFunc(h.fitting, func(style string) bool {
		return !slices.ContainsFunc(readings, func(r reading) bool { return r.style == style })
	})
}

// choose picks one of a cell's readings, of which there is at least one.
func (h *habit) choose(text string, readings []reading) (string, error) {
	if h.stated != "" {
		if i := slices.IndexFunc(readings, func(r reading) bool { return r.style == h.stated }); i >= 0 {
			return readings[i].value, nil
		}
		return "", fmt.Errorf("%s cannot be read with the option %s set to %s", Quote(text), h.option, h.stated)
	}
	if agree(readings) {
		return readings[0].value, nil
	}
	fitting := slices.DeleteFunc(slices.Clone(readings), func(r reading) bool { return !slices.Contains(h.fitting, r.style) })
	if len(fitting) > 0 && agree(fitting) {
		h.relied = fitting[0].style
		return fitting[0].value, nil
	}
	var choices []string
	for _, r := range readings {
		choices = append(choices, r.style+" for "+r.value)
	}
	return "", OpenError{h.option, fmt.Sprintf("%s is ambiguous: set the option %s to %s", Quote(text), h.option, strings.Join(choices, ", or "))}
}

// OpenError is about a cell whose reading an option would settle.
type OpenError struct{ Option, Message string }

func (e OpenError) Error() string { return e.Message }

// Note says what was concluded from the file's other values, if any cell depended on it.
func (h *habit) Note() string {
	if h.relied == "" {
		return ""
	}
	return fmt.Sprintf("Some values have two readings. They were read as with the option %s set to %s, which fits all the others.", h.option, h.relied)
}

func agree(readings []reading) bool {
	return !slices.ContainsFunc(readings, func(r reading) bool { return r.value != readings[0].value })
}

func isDigits(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
}
