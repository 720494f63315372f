package models

import (
	"time"

	"github.com/google/uuid"
)

// What a link is for. Each is also the kind of the mail that carries it.
const (
	LinkSignIn   = "sign_in"
	LinkJoin     = "join"
	LinkPassword = "password"
)

// Link lets whoever has it do one thing, once.
type Link struct {
	ID         uuid.UUID
	BusinessID uuid.UUID
	Purpose    string
	CustomerID string
	// StaffID and Generation are whose password it sets, and which of their passwords it replaces.
	StaffID    *uuid.UUID
	Generation int
	// Email is where it is sent. It is empty for one that staff hand over as a QR code.
	Email    string
	Language string
	// ReferralCode is that of whoever shared the page on which someone asked to join.
	ReferralCode string
	Actor        string
	CreatedAt    time.Time
	ExpiresAt    time.Time
	UsedAt       *time.Time
}

// Device is a browser that is signed in to a customer's wallet. Only a hash of its token is kept.
type Device struct {
	ID         uuid.UUID `json:"id"`
	BusinessID uuid.UUID `json:"-"`
	CustomerID string    `json:"-"`
	Hash       []byte    `json:"-"`
	Name       string    `json:"name" doc:"Such as Chrome on Android."`
	Via        string    `json:"via" enum:"email,code" doc:"How its link reached it."`
	CreatedAt  time.Time `json:"created_at"`
	SeenAt     time.Time `json:"seen_at" doc:"Its last use, to within a day."`
}
