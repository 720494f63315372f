package business

import (
	"context"
	"log/slog"
	"net/url"
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/models"
)

// Some sign-in services sign every app's tokens with the same keys. Only the audience then says
// whose user a token names, and without one anybody could sign in to some other app and be let in.

// sharedDomains are those of Google, Firebase, Microsoft and Apple, in the addresses of key sets and of issuers.
var sharedDomains = []string{
	"google.com", "googleapis.com", "gstatic.com", "apple.com", "microsoftonline.com", "microsoftonline.us", "microsoftonline.cn",
	"microsoft.com", "windows.net", "live.com", "chinacloudapi.cn", "ciamlogin.com", "botframework.com",
}

// ownKeys are addresses under those domains at which a business keeps keys of its own.
var ownKeys = []string{"storage.googleapis.com/", ".core.windows.net/", ".iam.gserviceaccount.com/"}

// SharesKeys reports whether the address of a key set, or a token's issuer, is that of such a service.
func SharesKeys(address string) bool {
	if !strings.Contains(address, "://") {
		address = "https://" + address // Google's older tokens name it with no scheme.
	}
	parsed, err := url.Parse(strings.ToLower(address))
	if err != nil {
		return false
	}
	host := strings.TrimSuffix(parsed.Hostname(), ".")
	return slices.ContainsFunc(sharedDomains, func(domain string) bool { return strings.HasSuffix("."+host, "."+domain) }) &&
		!slices.ContainsFunc(ownKeys, func(own string) bool { return strings.Contains(host+parsed.Path+"/", own) })
}

// What may be wrong with a business's settings. Each is the ID of a text.
const (
	warnNoAudience = "warning.no_audience"
	warnSharedKeys = "warning.shared_keys"
)

// Warnings lists the IDs of the texts that a business's owner should read.
func Warnings(settings models.Settings) []string {
	switch t := settings.Tokens; {
	case t == nil || t.JWKSURL == "" || t.Audience != "":
		return nil
	case SharesKeys(t.JWKSURL): // An earlier version accepted the setting.
		return []string{warnSharedKeys}
	default:
		return []string{warnNoAudience}
	}
}

// LogWarnings puts them in the log, for whoever runs Scrip.
func LogWarnings(ctx context.Context, business *models.Business) {
	for _, id := range Warnings(business.Settings) {
		slog.WarnContext(ctx, "a business's settings are unsafe", "business", business.ID, "warning", i18n.English.Text(id))
	}
}
