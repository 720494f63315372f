package models

import (
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"
)

// Customer is someone who holds value, named by the business's own ID.
type Customer struct {
	BusinessID uuid.UUID `json:"-" gorm:"primaryKey"`
	ID         string    `json:"id" gorm:"primaryKey"`
	Name       string    `json:"name"`
	Phone      *string   `json:"phone" doc:"In E.164 form."`
	Email      *string   `json:"email" doc:"In lower case."`
	MemberCode string    `json:"member_code" doc:"What a till scans."`
	Role       string    `json:"role" enum:"reader,creator,both"`
	// FixedTier is a tier set by hand, which spending does not change.
	FixedTier string    `json:"-"`
	Verified  bool      `json:"verified"`
	CreatedAt time.Time `json:"created_at"`

	Birthday     *string  `json:"birthday" doc:"Such as 1990-03-14, or --03-14 with no year."`
	Language     *string  `json:"language" doc:"The language of their mail: en or id. With none, it is that of the program's locale."`
	MailConsent  *Consent `json:"mail_consent" gorm:"serializer:json" doc:"Null if they have never said."`
	ReferralCode string   `json:"referral_code" gorm:"->" doc:"What a friend gives to say who sent them. It opens nothing."`

	// MergedInto is set on the row of an ID that has been merged. It is that of the customer who was kept.
	MergedInto *string    `json:"-"`
	MergedIDs  []string   `json:"merged_ids,omitempty" gorm:"serializer:json" doc:"Other IDs that name this customer, since a merge."`
	ErasedAt   *time.Time `json:"erased_at,omitempty" doc:"Set on the nameless record that an erasure leaves in the books."`
}

// IDs lists every ID that names the customer, their own first.
func (c *Customer) IDs() []string { return append([]string{c.ID}, c.MergedIDs...) }

// Consent is a customer's latest word on whether they want mail.
type Consent struct {
	Given  bool      `json:"given"`
	At     time.Time `json:"at"`
	Source string    `json:"source" doc:"How they said so, such as till, wallet or unsubscribe."`
}

// Badge records that a customer reached a milestone.
type Badge struct {
	BusinessID uuid.UUID `json:"-" gorm:"primaryKey"`
	CustomerID string    `json:"-" gorm:"primaryKey"`
	Name       string    `json:"name" gorm:"primaryKey"`
	AwardedAt  time.Time `json:"awarded_at"`
}

// Notification tells a customer of something. Its text is made when it is read, in the reader's language.
type Notification struct {
	ID         uuid.UUID        `json:"id"`
	BusinessID uuid.UUID        `json:"-"`
	CustomerID string           `json:"-"`
	Type       string           `json:"type" enum:"earned,refunded,taken_back,expiring,badge,withdrawal_paid,withdrawal_returned,welcome,birthday,referral,referral_reversed"`
	Cause      string           `json:"cause,omitempty" gorm:"-" doc:"Set if the business moved it, and no order did: added, deducted or credit. More may come."`
	Message    string           `json:"message" gorm:"-"`
	Remark     string           `json:"remark,omitempty" doc:"The message that the business sent with it, as it was typed."`
	Asset      string           `json:"asset"`
	Amount     decimal.Decimal  `json:"amount"`
	Balance    *decimal.Decimal `json:"balance"`
	Reference  string           `json:"reference"`
	ExpiresAt  *time.Time       `json:"expires_at"`
	CreatedAt  time.Time        `json:"created_at"`
	ReadAt     *time.Time       `json:"read_at"`
}
