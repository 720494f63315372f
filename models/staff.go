package models

import (
	"time"

	"github.com/google/uuid"
)

// Staff is a person who signs in to one business's console.
type Staff struct {
	ID         uuid.UUID `json:"id"`
	BusinessID uuid.UUID `json:"-"`
	Email      string    `json:"email"`
	Name       string    `json:"name"`
	Role       string    `json:"role" enum:"cashier,manager,owner"`
	BranchID   string    `json:"branch_id,omitempty" doc:"Where their sales are made, unless they choose another branch."`
	// Language is that of their console. It is empty until they choose one.
	Language     string `json:"-"`
	PasswordHash []byte `json:"-"`
	// Generation rises when the password changes or the person is disabled, which ends their earlier sessions.
	Generation int        `json:"-"`
	Disabled   bool       `json:"disabled"`
	CreatedAt  time.Time  `json:"created_at"`
	SignedInAt *time.Time `json:"signed_in_at"`
}

// TableName keeps GORM from making the word plural.
func (Staff) TableName() string { return "staff" }
