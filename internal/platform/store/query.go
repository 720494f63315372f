package store

import (
	"cmp"
	"database/sql/driver"
	"encoding/base64"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/google/uuid"
	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// ForUpdate locks the rows that a query reads, without blocking rows that merely refer to them.
var ForUpdate = clause.Locking{Strength: "NO KEY UPDATE"}

// Find reads the one row that a query matches, or nil.
func Find[T any](query *gorm.DB) (*T, error) {
	var rows []T
	if err := query.Limit(1).Find(&rows).Error; err != nil || len(rows) == 0 {
		return nil, err
	}
	return &rows[0], nil
}

// Get reads the row with an ID, or refuses because there is no such kind of thing.
func Get[T any](query *gorm.DB, kind string, id any) (*T, error) {
	row, err := Find[T](query.Where("id = ?", id))
	if err == nil && row == nil {
		return nil, refusal.Missing(kind, id)
	}
	return row, err
}

// All reads every row that a query matches. The slice is never nil.
func All[T any](query *gorm.DB) ([]T, error) {
	rows := []T{}
	err := query.Find(&rows).Error
	return rows, err
}

// Filter keeps the rows whose column has a value, unless that value is empty.
func Filter(query *gorm.DB, column, value string) *gorm.DB {
	if value == "" {
		return query
	}
	return query.Where(column+" = ?", value)
}

// Paging asks for one page of a list.
type Paging struct {
	Cursor string `query:"cursor" maxLength:"1024" doc:"The next_cursor of the page before."`
	Limit  int    `query:"limit" minimum:"1" maximum:"200" default:"50"`
}

// Size is the number of rows wanted.
func (p Paging) Size() int { return cmp.Or(p.Limit, 50) }

// Page is one page of a list.
type Page[T any] struct {
	Data       []T     `json:"data"`
	NextCursor *string `json:"next_cursor"`
}

// Key is the type of a column that a list is ordered by.
type Key interface{ string | int64 | uuid.UUID }

// After decodes the cursor. It is nil for the first page.
func After[K Key](paging Paging) (*K, error) {
	if paging.Cursor == "" {
		return nil, nil
	}
	raw, err := base64.RawURLEncoding.DecodeString(paging.Cursor)
	text, key := string(raw), new(K)
	if err == nil {
		switch key := any(key).(type) {
		case *string:
			*key = text
		case *int64:
			*key, err = strconv.ParseInt(text, 10, 64)
		case *uuid.UUID:
			*key, err = uuid.Parse(text)
		}
	}
	if err != nil || !utf8.ValidString(text) || strings.ContainsRune(text, 0) {
		return nil, refusal.Invalid("cursor", "must be a next_cursor from this list")
	}
	return key, nil
}

// Cut makes a page from rows that were read with a limit of one more than its size.
func Cut[T any, K Key](rows []T, paging Paging, keyOf func(T) K) Page[T] {
	if len(rows) <= paging.Size() {
		return Page[T]{Data: rows}
	}
	rows = rows[:paging.Size()]
	cursor := base64.RawURLEncoding.EncodeToString(fmt.Append(nil, keyOf(rows[len(rows)-1])))
	return Page[T]{Data: rows, NextCursor: &cursor}
}

// Newest reads a page in descending order of a unique column.
func Newest[T any, K Key](query *gorm.DB, paging Paging, column string, keyOf func(T) K) (Page[T], error) {
	return page(query.Order(column+" DESC"), paging, column+" < ?", keyOf)
}

// InOrder reads a page in ascending order of a unique column.
func InOrder[T any, K Key](query *gorm.DB, paging Paging, column string, keyOf func(T) K) (Page[T], error) {
	return page(query.Order(column), paging, column+" > ?", keyOf)
}

func page[T any, K Key](query *gorm.DB, paging Paging, beyond string, keyOf func(T) K) (Page[T], error) {
	after, err := After[K](paging)
	if err != nil {
		return Page[T]{}, err
	}
	if after != nil {
		query = query.Where(beyond, *after)
	}
	rows, err := All[T](query.Limit(paging.Size() + 1))
	return Cut(rows, paging, keyOf), err
}

// Texts passes a list as one parameter, for = ANY (?). With IN, each length of list is a statement of its own to prepare.
func Texts(values []string) any { return textArray{values} }

type textArray struct{ values []string }

// Value writes an array's literal, in which only a quote and a backslash need escaping.
func (a textArray) Value() (driver.Value, error) {
	quoted := make([]string, len(a.values))
	for i, value := range a.values {
		quoted[i] = `"` + arrayEscapes.Replace(value) + `"`
	}
	return "{" + strings.Join(quoted, ",") + "}", nil
}

var arrayEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`)
