package models

import (
	"time"

	"github.com/google/uuid"
)

// Branch is a place that the console lets staff work at.
type Branch struct {
	BusinessID uuid.UUID `json:"-" gorm:"primaryKey"`
	ID         string    `json:"id" gorm:"primaryKey" doc:"Its name, which orders and transactions have as their branch_id."`
	CreatedAt  time.Time `json:"created_at"`
}
