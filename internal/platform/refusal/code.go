package refusal

import (
	"maps"
	"net/http"
	"slices"
)

var statuses = map[Code]int{}

func define(code Code, status int) Code {
	statuses[code] = status
	return code
}

// Status is the HTTP status that native routes give the code.
func (c Code) Status() int {
	if status, ok := statuses[c]; ok {
		return status
	}
	return http.StatusInternalServerError
}

// Codes lists every code, sorted.
func Codes() []Code { return slices.Sorted(maps.Keys(statuses)) }
