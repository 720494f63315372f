package keyring

import (
	"strings"

	"github.com/scrip-ledger/scrip/internal/platform/secret"
)

// place is where the database holds sealed values.
type place struct {
	table, column string
	// within is the path to the value, if the column is JSON.
	within []string
	// label is SQL for what a row's value is sealed under. It spells what the package that owns the table does.
	label string
}

// A value that is copied from one place to another without being opened is listed first where it comes from.
var places = []place{
	{"installation", "sealed_first_key", nil, `'` + secret.FirstKeyLabel + `'`},
	{"businesses", "settings", []string{"tokens", "sealed_secret"}, `'token secret/' || id`},
	{"businesses", "settings", []string{"payout", "sealed_secret"}, `'payout secret/' || id`},
	{"payout_providers", "sealed_keys", nil, `'payout keys/' || name || '/' || business_id`},
	{"medusa_stores", "sealed_secret_key", nil, `'medusa secret key/' || business_id`},
	{"mail_settings", "sealed_password", nil, `'mail password/' || business_id`},
	{"webhooks", "sealed_secret", nil, `'webhook secret/' || id`},
	{"webhooks", "sealed_old_secret", nil, `'webhook secret/' || id`},
	{"operations", "request", []string{"sealed_destination"}, `'destination/' || business_id || '/' || (request ->> 'customer_id')`},
	{"withdrawals", "sealed_destination", nil, `'destination/' || business_id || '/' || customer_id`},
	{"import_rows", "card", []string{"sealed"}, `'gift card code/' || (SELECT business_id FROM imports WHERE id = import_id)`},
	{"gift_card_codes", "sealed", nil, `'gift card code/' || business_id`},
	{"uploads", "findings", nil, `'upload/' || id`},
	{"upload_parts", "data", nil, `'upload/' || upload_id`},
	{"sent_forms", "answer", nil, `'sent form/' || encode(key, 'hex')`},
}

func (p place) path() string { return `'{` + strings.Join(p.within, ",") + `}'` }

// value is SQL for a row's sealed bytes.
func (p place) value() string {
	if p.within == nil {
		return p.column
	}
	return `decode(` + p.column + ` #>> ` + p.path() + `, 'base64')`
}

// assignment is SQL that stores the bytes $1. PostgreSQL's base64 has line breaks.
func (p place) assignment() string {
	if p.within == nil {
		return p.column + ` = $1`
	}
	return p.column + ` = jsonb_set(` + p.column + `, ` + p.path() + `, to_jsonb(translate(encode($1, 'base64'), E'\n', '')))`
}
