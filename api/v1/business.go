package v1

import (
	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/models"
)

func businessRoutes(s section) {
	route(s, reads("GET /v1/business", tenant.Administer, "Read the business's settings"), readBusiness)
	route(s, changes("PATCH /v1/business", tenant.Administer, "Change the business's settings"), configureBusiness)
	route(s, reads("GET /v1/keys", tenant.Administer, "List API keys"), list(business.Keys))
	route(s, creates("POST /v1/keys", tenant.Administer, "Make an API key"), writeCredential(business.CreateKey))
	route(s, changes("DELETE /v1/keys/{id}", tenant.Administer, "Revoke an API key"), revokeKey)
	route(s, reads("GET /v1/audit-log", tenant.Oversee, "Read the audit log"), list(audit.List))
}

func readBusiness(c *call, _ *none) (*business.Profile, error) {
	return business.ProfileOf(c.Business).Warn(c.Language), nil
}

func configureBusiness(c *call, in *body[business.SettingsRequest]) (*business.Profile, error) {
	profile, err := business.Configure(c, c.Scope, c.Backend.Outbound, in.Body)
	if err != nil {
		return nil, err
	}
	return profile.Warn(c.Language), nil
}

func revokeKey(c *call, in *ByID) (*models.APIKey, error) {
	return business.RevokeKey(c, c.Scope, in.uuid())
}
