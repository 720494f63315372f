package edge

// WalletURL opens a customer's wallet. The token is in the fragment, which browsers send to no
// server and leave out of referrers.
func (c *Call) WalletURL(token string) string {
	return c.Backend.BaseURL(c.Gin) + "/wallet/#token=" + token
}
