package models

import (
	"time"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"
)

// Referral says who sent a customer, the friend, and what the two got for it.
type Referral struct {
	ID                 uuid.UUID `json:"id"`
	BusinessID         uuid.UUID `json:"-"`
	CustomerID         string    `json:"customer_id"`
	ReferrerCustomerID string    `json:"referrer_customer_id,omitempty" doc:"A customer is not shown it."`
	OrderID            *string   `json:"order_id" doc:"The order that the rewards follow. Null while they are still to come."`
	// LeastOrder is how much of that order must be kept.
	LeastOrder     decimal.Decimal `json:"-"`
	FriendReward   ReferralReward  `json:"-" gorm:"serializer:json"`
	ReferrerReward ReferralReward  `json:"-" gorm:"serializer:json"`
	CreatedAt      time.Time       `json:"created_at"`
	RewardedAt     *time.Time      `json:"rewarded_at"`
	// CountedAt is when the referrer was last rewarded, while they have any of that.
	CountedAt *time.Time `json:"-"`
}

// ReferralReward is one side's. Its asset is empty while that side has none.
type ReferralReward struct {
	Asset  string          `json:"asset,omitempty"`
	Amount decimal.Decimal `json:"amount,omitzero"`
	Lot    uuid.UUID       `json:"lot,omitzero"`
	// Kept is what refunds did not take back of earlier rewards, because it had expired or was forgiven. It counts towards the next.
	Kept Amounts `json:"kept,omitempty"`
}
