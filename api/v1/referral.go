package v1

import (
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/value/referral"
	"github.com/scrip-ledger/scrip/models"
)

func referralRoutes(s section) {
	route(s, changes("POST /v1/customers/{id}/referral", tenant.Refer, "Name who sent a customer"), nameReferrer)
	route(s, reads("GET /v1/customers/{id}/referral", tenant.ReadCustomer, "Read a customer's referral code, and what it has earned"), readReferrals)
}

func nameReferrer(c *call, in *byIDWith[referral.Request]) (*models.Referral, error) {
	id, err := c.Customer(in.ID)
	if err != nil {
		return nil, err
	}
	return referral.Name(c, c.Scope, id, in.Body)
}

func readReferrals(c *call, in *ByID) (*referral.Standing, error) {
	id, err := c.Customer(in.ID)
	if err != nil {
		return nil, err
	}
	return c.Referrals(id)
}
