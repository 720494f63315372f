package importer

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// The fields that a column can hold. Each asset adds two more: see balanceOf and expiryOf.
const (
	fieldCustomer    = "customer_id"
	fieldName        = "name"
	fieldPhone       = "phone"
	fieldRole        = "role"
	fieldTier        = "tier"
	fieldVerified    = "verified"
	fieldAsset       = "asset"
	fieldBalance     = "balance"
	fieldExpiry      = "expires_at"
	fieldVariant     = "variant_id"
	fieldPaymentType = "payment_type"
	fieldPrice       = "point_price"
	fieldIgnore      = "ignore"
)

func balanceOf(asset string) string { return asset + "_" + fieldBalance }
func expiryOf(asset string) string  { return asset + "_" + fieldExpiry }

// aliases are the headings, in English and Indonesian, that mean a field besides its own name.
var aliases = map[string]map[string]string{
	models.ImportCustomers: {
		fieldCustomer: "id, customer no, customer number, member id, member no, member number, user id, id pelanggan, id anggota, id member",
		fieldName:     "customer name, member name, full name, nama, nama pelanggan, nama lengkap",
		fieldPhone:    "phone number, phone no, mobile, mobile number, mobile phone, telephone, tel, telepon, no telepon, no telp, hp, no hp, nomor hp",
		fieldRole:     "peran",
		fieldTier:     "tingkat",
		fieldVerified: "terverifikasi",
		fieldAsset:    "aset",
		fieldBalance:  "opening balance, current balance, amount, saldo, saldo awal",
		fieldExpiry: "expires, expires on, expire, expire date, expiry, expiry date, expiration, expiration date, valid until, " +
			"kedaluwarsa, kadaluarsa, tanggal kedaluwarsa, tanggal kadaluarsa, berlaku hingga, berlaku sampai",
		// Scrip's own export has these. They are about a part of the balance.
		fieldIgnore: "next expiry, next expiry amount",
	},
	models.ImportPrices: {
		fieldVariant:     "id, variant, id varian, varian",
		fieldPaymentType: "payment, jenis pembayaran",
		fieldPrice:       "points price, coin price, coins price, points, coins, harga poin, harga koin",
		fieldIgnore:      "",
	},
}

// plain reduces a heading to its letters and digits, so that Customer ID, customer_id and customerId are one.
func plain(heading string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKC.String(heading))
}

// How surely a heading means a field. If two columns claim one field, the surer has it.
const (
	byAlias = iota + 1
	byName
	byOption
)

type meaning struct {
	field    string
	sureness int
}

// vocabulary says what headings mean, for one kind of file under one program.
type vocabulary struct {
	key      string
	meanings map[string]meaning
	// assets has the code of each asset under its code and its names, all plain.
	assets map[string]string
}

func newVocabulary(rules *program.Program, options Options) (*vocabulary, error) {
	v := &vocabulary{key: fieldVariant, meanings: map[string]meaning{}, assets: map[string]string{}}
	fields := slices.Sorted(maps.Keys(aliases[options.Kind]))
	if options.Kind == models.ImportCustomers {
		v.key = fieldCustomer
		v.learnAssets(rules)
		for _, code := range rules.AssetCodes() {
			fields = append(fields, balanceOf(code), expiryOf(code))
		}
	}
	for _, field := range fields {
		for alias := range strings.SplitSeq(aliases[options.Kind][field], ",") {
			if _, taken := v.meanings[plain(alias)]; !taken && alias != "" {
				v.meanings[plain(alias)] = meaning{field, byAlias}
			}
		}
		v.meanings[plain(field)] = meaning{field, byName}
	}
	for _, option := range options.Columns {
		at := strings.LastIndex(option, "=")
		heading, meant := plain(option[:max(at, 0)]), v.meanings[plain(option[at+1:])]
		if heading == "" || meant.field == "" {
			return nil, refusal.Invalid("column", "must be a heading, an equals sign and one of: %s", strings.Join(fields, ", "))
		}
		defer func() { v.meanings[heading] = meaning{meant.field, byOption} }() // Last, so that two columns can swap names.
	}
	return v, nil
}

func (v *vocabulary) learnAssets(rules *program.Program) {
	for _, code := range rules.AssetCodes() {
		for _, name := range rules.Assets[code].Names {
			if other, shared := v.assets[plain(name)]; shared && other != code {
				v.assets[plain(name)] = "" // A name that two assets share means neither.
			} else {
				v.assets[plain(name)] = code
			}
		}
	}
	for _, code := range rules.AssetCodes() {
		v.assets[plain(code)] = code
	}
	maps.DeleteFunc(v.assets, func(name, code string) bool { return name == "" || code == "" })
	for _, name := range slices.Sorted(maps.Keys(v.assets)) {
		code := v.assets[name]
		v.meanings[name] = meaning{balanceOf(code), byAlias}
		for general, own := range map[string]string{fieldBalance: balanceOf(code), fieldExpiry: expiryOf(code)} {
			for word := range strings.SplitSeq(general+","+aliases[models.ImportCustomers][general], ",") {
				v.meanings[name+plain(word)], v.meanings[plain(word)+name] = meaning{own, byAlias}, meaning{own, byAlias}
			}
		}
	}
}

var aside = regexp.MustCompile(`\(.*\)|\[.*\]`)

// meaningOf also tries a heading without its aside, as in Expiry (dd/mm/yyyy).
func (v *vocabulary) meaningOf(heading string) meaning {
	if m, ok := v.meanings[plain(heading)]; ok {
		return m
	}
	return v.meanings[plain(aside.ReplaceAllString(heading, ""))]
}
