package models

import (
	"time"

	"github.com/google/uuid"
)

// Webhook is an address to which a business has its events sent.
type Webhook struct {
	ID           uuid.UUID `json:"id"`
	BusinessID   uuid.UUID `json:"-"`
	URL          string    `json:"url"`
	Description  string    `json:"description"`
	Types        []string  `json:"types" gorm:"serializer:json" doc:"Empty means every type."`
	Enabled      bool      `json:"enabled"`
	SealedSecret []byte    `json:"-"`
	// SealedOldSecret signs too, until the receiver has had time to take up the new one.
	SealedOldSecret    []byte     `json:"-"`
	OldSecretExpiresAt *time.Time `json:"old_secret_expires_at"`
	Position           int64      `json:"position" doc:"The last event that it has taken up, or passed over."`
	Failures           int        `json:"failures" doc:"Rounds in a row in which no delivery succeeded."`
	// RestingUntil spares an address that is failing.
	RestingUntil *time.Time `json:"-"`
	// AttendedUntil says that a workflow is at work on it, so that none need be started or woken.
	AttendedUntil *time.Time `json:"-"`
	CreatedAt     time.Time  `json:"created_at"`
}

// Statuses of a delivery.
const (
	DeliveryPending   = "pending"
	DeliveryDelivered = "delivered"
	DeliveryFailed    = "failed"
)

// Delivery is one event on its way to one webhook.
type Delivery struct {
	ID         uuid.UUID `json:"id"`
	BusinessID uuid.UUID `json:"-"`
	WebhookID  uuid.UUID `json:"webhook_id"`
	Position   int64     `json:"position"`
	EventID    uuid.UUID `json:"event_id"`
	EventType  string    `json:"event_type"`
	Status     string    `json:"status" enum:"pending,delivered,failed"`
	// Tries counts the attempts since it was last asked for, which decides the next pause.
	Tries         int        `json:"-"`
	Attempts      []Attempt  `json:"attempts" gorm:"serializer:json" doc:"The latest 20, oldest first."`
	NextAttemptAt *time.Time `json:"next_attempt_at"`
	CreatedAt     time.Time  `json:"created_at"`
	UpdatedAt     time.Time  `json:"updated_at"`
}

// Attempt is one call to a webhook.
type Attempt struct {
	At           time.Time `json:"at"`
	Status       int       `json:"status" doc:"The answer's HTTP status, or 0 if there was no answer."`
	Detail       string    `json:"detail" doc:"For a failure, its cause or the start of the answer."`
	Milliseconds int64     `json:"milliseconds"`
}

// Succeeded reports whether the receiver took the event.
func (a Attempt) Succeeded() bool { return a.Status/100 == 2 }
