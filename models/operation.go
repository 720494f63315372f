package models

import (
	"encoding/json"
	"time"

	"github.com/google/uuid"
)

// Statuses of an operation.
const (
	OperationRunning = "running"
	OperationWaiting = "waiting"
	OperationUndoing = "undoing"
	OperationDone    = "done"
	OperationUndone  = "undone"
)

// Operation is the database's record of one request that a workflow carries out.
type Operation struct {
	ID             uuid.UUID
	BusinessID     uuid.UUID
	Kind           string
	CustomerID     string
	Reference      string
	Actor          json.RawMessage `gorm:"serializer:json"`
	ProgramVersion int
	Request        json.RawMessage `gorm:"serializer:json"`
	Status         string
	// Steps are those that have committed and have not been compensated.
	Steps []string `gorm:"serializer:json"`
	// Promised is set once someone relies on the operation going on. If its workflow is lost, the
	// janitor resumes a promised operation and undoes any other.
	Promised   bool
	WaitingFor string
	// WakeAt is when a waiting operation has something to do even if nobody acts.
	WakeAt    *time.Time
	Answer    json.RawMessage `gorm:"serializer:json"`
	Refusal   json.RawMessage `gorm:"serializer:json"`
	CreatedAt time.Time
	UpdatedAt time.Time
	CheckedAt *time.Time
}

// IdempotencyKey remembers a request, so that a repeat gets the first answer.
type IdempotencyKey struct {
	BusinessID  uuid.UUID `gorm:"primaryKey"`
	Key         string    `gorm:"primaryKey"`
	RequestHash []byte
	Answer      json.RawMessage `gorm:"serializer:json"`
	OperationID *uuid.UUID
	CreatedAt   time.Time
}
