package console

import (
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/value/referral"
)

func nameReferrer(v *visit) error {
	_, err := referral.Name(v, v.Scope, v.query("id"), referral.Request{Code: v.sent("code")})
	return v.done(err, v.say("The referrer is named."))
}

// referOnEnrolling names the referrer whose code is in the form, if any is. A wrong code enrols nobody.
func (v *visit) referOnEnrolling(tx *tenant.Tx, id string) (err error) {
	if code := v.sent("referral_code"); code != "" {
		_, err = referral.Request{Code: code}.Record(tx, id)
	}
	return err
}
