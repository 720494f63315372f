package models

import (
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"
)

// PayoutProvider is a business's account with a company that makes payouts.
type PayoutProvider struct {
	BusinessID uuid.UUID       `json:"-" gorm:"primaryKey"`
	Name       string          `json:"name" gorm:"primaryKey"`
	URL        string          `json:"url"`
	SealedKeys []byte          `json:"-"`
	Channels   []PayoutChannel `json:"channels" gorm:"serializer:json"`
	// RefreshAt is when the channels are next read from the provider.
	RefreshAt time.Time `json:"-"`
	UpdatedAt time.Time `json:"updated_at"`
}

// Kinds of channel.
const (
	ChannelBank   = "bank"
	ChannelWallet = "wallet"
)

// PayoutChannel is a bank or a wallet that a provider pays to. Its limits are on the money that is sent.
type PayoutChannel struct {
	Code      string          `json:"code" doc:"What a destination has as its bank."`
	Name      string          `json:"name"`
	Kind      string          `json:"kind" enum:"bank,wallet" doc:"A wallet's account number is a mobile number."`
	Minimum   decimal.Decimal `json:"minimum"`
	Maximum   decimal.Decimal `json:"maximum" doc:"Zero if it has none."`
	Increment decimal.Decimal `json:"increment"`
}
