package models

import (
	"time"

	"github.com/google/uuid"
)

// Event is a movement or a decision, at its place in the business's feed.
type Event struct {
	// ID is also the transaction's, for an event that tells of one.
	ID         uuid.UUID `json:"id" doc:"The same in the feed and in every delivery: drop repeats by it."`
	BusinessID uuid.UUID `json:"business_id"`
	Position   int64     `json:"position" doc:"Counts the business's events from 1, with no gaps."`
	Type       string    `json:"type" doc:"Such as ledger.earn or withdrawal.paid."`
	// AuditRecordID is set for an event that tells of a decision.
	AuditRecordID *int64    `json:"-"`
	CreatedAt     time.Time `json:"timestamp"`
}
