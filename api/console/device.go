package console

import (
	"time"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/internal/people/auth"
	"github.com/scrip-ledger/scrip/internal/people/device"
	singleuse "github.com/scrip-ledger/scrip/internal/people/link"
)

func makeWalletLink(v *visit) error {
	token, _, err := auth.Mint(v, v.Scope, v.query("id"), time.Hour)
	if err != nil {
		return err
	}
	return showProfile(v, profile{walletURL: v.WalletURL(token)})
}

func makeCode(v *visit) error {
	made, err := device.Invite(v, v.Scope, v.query("id"))
	if err != nil {
		return err
	}
	return v.redirect(v.here("code", made.ID.String()))
}

// code is the link that the page is to show as a QR code, or nil. Only whoever made it is shown it, until it is used.
func (v *visit) code() *edge.WalletLink {
	id, err := uuid.Parse(v.query("code"))
	if err != nil {
		return nil
	}
	if made, _ := singleuse.Live(v.Read(), id); made != nil && made.Actor == v.Scope.Actor.ID { // The page is worth showing without it.
		return new(v.WalletLink(made))
	}
	return nil
}

func signOutDevice(v *visit) error {
	var id *uuid.UUID
	if v.sent("row") != "" {
		id = new(v.row())
	}
	out, err := device.SignOut(v, v.Scope, v.query("id"), id)
	return v.done(err, v.count(int(out.Devices), "Signed out %s device.", "Signed out %s devices."))
}
