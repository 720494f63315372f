package models

import (
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"
)

// MailSettings say how a business sends mail. One that has none sends none.
type MailSettings struct {
	BusinessID uuid.UUID `json:"-" gorm:"primaryKey"`
	Sender     string    `json:"from"`
	Receipts   bool      `json:"receipts"`
	WalletJoin bool      `json:"join"`
	// BaseURL begins the links in mail if SCRIP_PUBLIC_URL is not set. It is the address that an owner used, since a stranger's request could name any.
	BaseURL        string      `json:"-"`
	Server         *MailServer `json:"server" gorm:"serializer:json" doc:"Null for the installation's."`
	SealedPassword []byte      `json:"-"`
	Failures       int         `json:"failures" doc:"Tries in a row at which the server could not be used."`
	Problem        string      `json:"problem" doc:"Why, the last time."`
	// RestingUntil and AttendedUntil are as a Webhook's.
	RestingUntil  *time.Time `json:"-"`
	AttendedUntil *time.Time `json:"-"`
	UpdatedAt     time.Time  `json:"updated_at"`
}

// How a connection to a mail server is encrypted.
const (
	MailStartTLS = "starttls"
	MailTLS      = "tls"
	MailPlain    = "none"
)

// MailServer is an SMTP server.
type MailServer struct {
	Host     string `json:"host" maxLength:"253"`
	Port     int    `json:"port,omitempty" minimum:"1" maximum:"65535" doc:"The default is 587, or 465 with tls, or 25 with none."`
	Security string `json:"security,omitempty" enum:"starttls,tls,none" doc:"The default is starttls."`
	Username string `json:"username,omitempty" maxLength:"320"`
	Password string `json:"password,omitempty" maxLength:"1000" doc:"Never shown again. Leave it out to keep the one that this host and user name have."`
}

// Statuses of a mail. One is dropped if, by its turn, its reader no longer wants it or its link has ended.
const (
	MailPending = "pending"
	MailSent    = "sent"
	MailFailed  = "failed"
	MailDropped = "dropped"
)

// Mail is one message in the outbox.
type Mail struct {
	ID            uuid.UUID  `json:"id"`
	BusinessID    uuid.UUID  `json:"-"`
	Kind          string     `json:"kind" doc:"One of expiring, withdrawal_paid, withdrawal_returned, credit, added, deducted, birthday, receipt, gift_card, sign_in, join and password."`
	CustomerID    string     `json:"customer_id" doc:"Empty for staff, for a gift card, and for someone who has yet to join."`
	Facts         MailFacts  `json:"facts" gorm:"serializer:json"`
	Urgent        bool       `json:"-"`
	Status        string     `json:"status" enum:"pending,sent,failed,dropped"`
	Tries         int        `json:"tries"`
	Problem       string     `json:"problem" doc:"What the server last said against it, or why it was dropped."`
	NextAttemptAt *time.Time `json:"next_attempt_at"`
	CreatedAt     time.Time  `json:"created_at"`
	EndedAt       *time.Time `json:"ended_at"`
}

// MailFacts are what a mail tells of.
type MailFacts struct {
	Asset     string          `json:"asset,omitempty"`
	Amount    decimal.Decimal `json:"amount,omitzero"`
	Reference string          `json:"reference,omitempty"`
	ExpiresAt *time.Time      `json:"expires_at,omitempty"`
	Remark    string          `json:"remark,omitempty"`
	CardMail
}
