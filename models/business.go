package models

import (
	"time"

	"github.com/google/uuid"
)

// Business owns everything else. Nothing is readable or writable across businesses.
type Business struct {
	ID             uuid.UUID `json:"id"`
	Name           string    `json:"name"`
	PublishableKey string    `json:"publishable_key"`
	ProgramVersion int       `json:"program_version"`
	Settings       Settings  `json:"-" gorm:"serializer:json"`
	// ScheduledZone is when Temporal was last told to run the daily job, such as 17:05 UTC. v0.1.0 keeps a zone's name here.
	ScheduledZone string    `json:"-"`
	CreatedAt     time.Time `json:"created_at"`
}

// Settings connect a business to the systems around it. Secrets are sealed with the secret key.
type Settings struct {
	AllowedOrigins []string        `json:"allowed_origins,omitempty"`
	Tokens         *TokenSettings  `json:"tokens,omitempty"`
	Payout         *PayoutSettings `json:"payout,omitempty"`
}

// TokenSettings say how to check the customer tokens that a business mints itself.
type TokenSettings struct {
	SealedSecret   []byte            `json:"sealed_secret,omitempty"`
	JWKSURL        string            `json:"jwks_url,omitempty"`
	CustomerClaim  string            `json:"customer_claim"`
	Issuer         string            `json:"issuer,omitempty"`
	Audience       string            `json:"audience,omitempty"`
	RequiredClaims map[string]string `json:"required_claims,omitempty"`
}

// PayoutSettings name the service that pays withdrawals.
type PayoutSettings struct {
	URL          string `json:"url"`
	SealedSecret []byte `json:"sealed_secret"`
}

// ProgramVersion is a business's rules as someone once set them.
type ProgramVersion struct {
	BusinessID uuid.UUID       `json:"-" gorm:"primaryKey"`
	Version    int             `json:"version" gorm:"primaryKey;autoIncrement:false"`
	Source     string          `json:"-"`
	Changes    []ProgramChange `json:"changes" gorm:"serializer:json"`
	Actor      string          `json:"actor"`
	Reason     string          `json:"reason"`
	CreatedAt  time.Time       `json:"created_at"`
}

// ProgramChange is a setting that differs from the version before. An absent side is empty.
type ProgramChange struct {
	Field string `json:"field"`
	From  string `json:"from"`
	To    string `json:"to"`
}

// Asset is what the database knows of an asset: the parts that a balance cannot outlive.
type Asset struct {
	BusinessID uuid.UUID `gorm:"primaryKey"`
	Code       string    `gorm:"primaryKey"`
	// Unit is the asset's kind and the program's currency.
	Unit   string
	Places int32
}

// APIKey lets a program act for one business in one role. Only a hash of the key is kept.
type APIKey struct {
	ID         uuid.UUID  `json:"id"`
	BusinessID uuid.UUID  `json:"-"`
	Name       string     `json:"name"`
	Role       string     `json:"role"`
	Hash       []byte     `json:"-"`
	Hint       string     `json:"hint" doc:"The key's last four characters."`
	CreatedAt  time.Time  `json:"created_at"`
	RevokedAt  *time.Time `json:"revoked_at"`
}

// AuditRecord says who did what. The database refuses to change or remove one.
type AuditRecord struct {
	ID         int64          `json:"id"`
	BusinessID uuid.UUID      `json:"-"`
	Actor      string         `json:"actor"`
	Action     string         `json:"action"`
	Subject    string         `json:"subject"`
	Details    map[string]any `json:"details" gorm:"serializer:json"`
	CreatedAt  time.Time      `json:"created_at"`
}
