package edge

import (
	"time"

	"github.com/scrip-ledger/scrip/internal/people/device"
	"github.com/scrip-ledger/scrip/internal/people/link"
	"github.com/scrip-ledger/scrip/internal/value/referral"
	"github.com/scrip-ledger/scrip/models"
)

// WalletURL opens a customer's wallet. The token is in the fragment, which browsers send to no
// server and leave out of referrers.
func (c *Call) WalletURL(token string) string {
	return c.Backend.BaseURL(c.Gin) + "/wallet/#token=" + token
}

// WalletLink is a link that signs one device in to a customer's wallet.
type WalletLink struct {
	URL       string    `json:"url" doc:"It works once. Show it as a QR code, or send it yourself."`
	ExpiresAt time.Time `json:"expires_at"`
}

// WalletLink gives a link its address.
func (c *Call) WalletLink(made *models.Link) WalletLink {
	return WalletLink{URL: c.Backend.BaseURL(c.Gin) + link.Path(c.Scope.Secrets, made), ExpiresAt: made.ExpiresAt}
}

// SignInURL is the page on which the business's members ask for a link by mail.
func (c *Call) SignInURL() string {
	return c.Backend.BaseURL(c.Gin) + device.SignInPath(c.Scope.BusinessID)
}

// Referrals reads how a customer stands as a referrer, with the link that they share.
func (c *Call) Referrals(customerID string) (*referral.Standing, error) {
	return referral.StandingOf(c.Read(), customerID, c.Backend.BaseURL(c.Gin))
}
