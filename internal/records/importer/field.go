package importer

import (
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/models"
)

// The fields that a column can hold.
const (
	fieldCustomer = "customer_id"
	// A column of phones or e-mail that also tells the customers apart.
	fieldPhoneKey = "phone_key"
	fieldEmailKey = "email_key"

	fieldName       = "name"
	fieldFirstName  = "first_name"
	fieldMiddleName = "middle_name"
	fieldLastName   = "last_name"
	fieldPhone      = "phone"
	fieldEmail      = "email"
	fieldMemberCode = "member_code"
	fieldRole       = "role"
	fieldTier       = "tier"
	fieldVerified   = "verified"

	fieldBirthday      = "birthday"
	fieldLanguage      = "language"
	fieldConsent       = "mail_consent"
	fieldConsentAt     = "mail_consent_at"
	fieldConsentSource = "mail_consent_source"

	fieldAsset        = "asset"
	fieldCurrency     = "currency"
	fieldLot          = "lot_id"
	fieldPendingUntil = "pending_until"
	fieldHeld         = "held"
	fieldActive       = "active"
	fieldClosed       = "closed"
	fieldFrozen       = "frozen"

	// Each asset has these four of its own too: see own.
	fieldBalance = "balance"
	fieldExpiry  = "expires_at"
	fieldPending = "pending"
	fieldDebt    = "debt"

	fieldVariant     = "variant_id"
	fieldPaymentType = "payment_type"
	fieldPrice       = "point_price"

	fieldIgnore = "ignore"
)

var (
	assetFields = []string{fieldBalance, fieldExpiry, fieldPending, fieldDebt}
	// Several columns may hold each of these.
	sharedFields = []string{fieldCurrency, fieldActive, fieldClosed}
)

// own is a field for one asset, such as points_balance.
func own(asset, field string) string { return asset + "_" + field }

// Fields lists what a column can hold in a kind of file, the usual first.
func Fields(rules *program.Program, kind string) []string {
	switch kind {
	case models.ImportPrices:
		return []string{fieldVariant, fieldPrice, fieldPaymentType, fieldIgnore}
	case models.ImportOrders:
		return orderFields
	case models.ImportGiftCards:
		return cardFields
	}
	fields := []string{fieldCustomer, fieldPhoneKey, fieldEmailKey, fieldName, fieldFirstName, fieldMiddleName, fieldLastName, fieldPhone, fieldEmail}
	for _, field := range assetFields {
		for _, code := range rules.AssetCodes() {
			fields = append(fields, own(code, field))
		}
		fields = append(fields, field)
	}
	return append(fields, fieldAsset, fieldCurrency, fieldActive, fieldClosed, fieldFrozen, fieldMemberCode, fieldRole, fieldTier, fieldVerified,
		fieldBirthday, fieldLanguage, fieldConsent, fieldConsentAt, fieldConsentSource, fieldPendingUntil, fieldHeld, fieldLot, fieldIgnore)
}

// byNameAlone reports whether a column that is headed with a field's name holds it. Other systems use
// the rest of the names in other senses, so those need an option or a known layout.
func byNameAlone(field string) bool {
	return !slices.Contains([]string{fieldActive, fieldClosed, fieldFrozen, fieldHeld}, field) &&
		!strings.HasSuffix(field, fieldPending) && !strings.HasSuffix(field, fieldDebt)
}

// isBalance is true of balance, and of each asset's own.
func isBalance(field string) bool { return strings.HasSuffix(field, fieldBalance) }
