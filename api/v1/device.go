package v1

import (
	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/device"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

func deviceRoutes(s section) {
	route(s, changes("POST /v1/customers/{id}/wallet-links", tenant.Enrol, "Make a link that signs one device in to a wallet"), makeWalletLink)
	route(s, reads("GET /v1/customers/{id}/devices", tenant.ReadCustomer, "List the devices that are signed in to a wallet"), listDevices)
	route(s, changes("DELETE /v1/customers/{id}/devices", tenant.ReadCustomer, "Sign every device out, and end unused links"), signOutDevices)
	route(s, changes("DELETE /v1/customers/{id}/devices/{device}", tenant.ReadCustomer, "Sign a device out"), signOutDevice)
}

func makeWalletLink(c *call, in *ByID) (answer edge.WalletLink, err error) {
	id, err := c.Customer(in.ID)
	if err != nil {
		return answer, err
	}
	made, err := device.Invite(c, c.Scope, id)
	return c.WalletLink(&made), err
}

func listDevices(c *call, in *struct {
	ByID
	store.Paging
},
) (page store.Page[models.Device], err error) {
	id, err := c.Customer(in.ID)
	if err != nil {
		return page, err
	}
	return device.List(c.Read(), id, in.Paging)
}

func signOutDevices(c *call, in *ByID) (device.SignedOut, error) { return c.signOut(in.ID, nil) }

func signOutDevice(c *call, in *struct {
	ByID
	Device string `path:"device"`
},
) (device.SignedOut, error) {
	return c.signOut(in.ID, new(ByID{in.Device}.uuid()))
}

func (c *call) signOut(customerID string, id *uuid.UUID) (out device.SignedOut, err error) {
	if customerID, err = c.Customer(customerID); err != nil {
		return out, err
	}
	return device.SignOut(c, c.Scope, customerID, id)
}
