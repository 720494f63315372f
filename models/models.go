// Package models holds Scrip's GORM models and the SQL migrations that define their tables.
//
// A model's JSON form is the one that the native API answers with.
package models

import (
	"embed"

	"github.com/google/uuid"
)

// Migrations are the goose migrations, under migrations/.
//
//go:embed migrations/*.sql
var Migrations embed.FS

// NewID makes an ID that sorts by time of creation.
func NewID() uuid.UUID { return uuid.Must(uuid.NewV7()) }

// DeriveID makes the same ID every time that it is given the same parent and name.
func DeriveID(parent uuid.UUID, name string) uuid.UUID { return uuid.NewSHA1(parent, []byte(name)) }
