package app

import (
	"errors"
	"fmt"
	"log/slog"
	"maps"
	"net/netip"
	"net/url"
	"os"
	"slices"
	"time"

	"github.com/caarlos0/env/v11"

	"github.com/scrip-ledger/scrip/internal/people/outbox"
	"github.com/scrip-ledger/scrip/internal/platform/outbound"
)

// Settings are read from the environment. docs/operations.md describes each.
type Settings struct {
	DatabaseURL         string `env:"DATABASE_URL"`
	DatabaseConnections int    `env:"SCRIP_DATABASE_CONNECTIONS" envDefault:"20"`
	SecretKey           string `env:"SCRIP_SECRET_KEY"`
	OtherSecretKey      string `env:"SCRIP_OTHER_SECRET_KEY"`

	Listen        string        `env:"SCRIP_LISTEN" envDefault:"127.0.0.1:8080"`
	MetricsListen string        `env:"SCRIP_METRICS_LISTEN"`
	PublicURL     string        `env:"SCRIP_PUBLIC_URL"`
	WorkflowWait  time.Duration `env:"SCRIP_WORKFLOW_WAIT" envDefault:"10s"`
	DrainDelay    time.Duration `env:"SCRIP_DRAIN_DELAY" envDefault:"0s"`
	LogLevel      slog.Level    `env:"SCRIP_LOG_LEVEL" envDefault:"info"`

	RateLimit         int `env:"SCRIP_RATE_LIMIT" envDefault:"2000"`
	CustomerRateLimit int `env:"SCRIP_CUSTOMER_RATE_LIMIT" envDefault:"50"`

	TrustedProxies []netip.Prefix `env:"SCRIP_TRUSTED_PROXIES"`

	SMTPURL string `env:"SCRIP_SMTP_URL"`

	AllowPrivateURLs bool `env:"SCRIP_ALLOW_PRIVATE_URLS"`
	AllowRedirects   bool `env:"SCRIP_ALLOW_REDIRECTS"`

	Temporal TemporalSettings `envPrefix:"TEMPORAL_"`
}

// TemporalSettings say how to reach Temporal.
type TemporalSettings struct {
	Address   string `env:"ADDRESS" envDefault:"127.0.0.1:7233"`
	Namespace string `env:"NAMESPACE" envDefault:"default"`
	TaskQueue string `env:"TASK_QUEUE" envDefault:"scrip"`
	UIURL     string `env:"UI_URL"`

	APIKey        string `env:"API_KEY"`
	TLS           bool   `env:"TLS"`
	TLSCA         string `env:"TLS_CA"`
	TLSCert       string `env:"TLS_CERT"`
	TLSKey        string `env:"TLS_KEY"`
	TLSServerName string `env:"TLS_SERVER_NAME"`
}

// ReadSettings reads the settings from variables, or from the process's environment if that is nil.
func ReadSettings(variables map[string]string) (Settings, error) {
	if variables == nil {
		variables = env.ToMap(os.Environ())
	}
	settings, err := env.ParseAsWithOptions[Settings](env.Options{Environment: variables})
	if err != nil {
		return settings, blame(variables, err)
	}
	switch {
	case settings.DatabaseConnections < 2:
		err = errors.New("SCRIP_DATABASE_CONNECTIONS must be at least 2")
	case settings.WorkflowWait <= 0:
		err = errors.New("SCRIP_WORKFLOW_WAIT must be a positive duration, such as 10s")
	case settings.DrainDelay < 0:
		err = errors.New("SCRIP_DRAIN_DELAY must be a duration, such as 5s, or 0s")
	case settings.RateLimit < 0 || settings.CustomerRateLimit < 0:
		err = errors.New("SCRIP_RATE_LIMIT and SCRIP_CUSTOMER_RATE_LIMIT must be requests a second, or 0 for no limit")
	case !emptyOrWebAddress(settings.PublicURL):
		err = errors.New("SCRIP_PUBLIC_URL must be an http or https URL, such as https://points.example.com")
	case !emptyOrWebAddress(settings.Temporal.UIURL):
		err = errors.New("TEMPORAL_UI_URL must be an http or https URL, such as http://localhost:8233")
	default:
		if _, err = outbox.ParseServer(settings.SMTPURL); err != nil {
			err = fmt.Errorf("SCRIP_SMTP_URL %w", err)
		}
	}
	return settings, err
}

// blame finds the variable that cannot be read. The library's error names only the field that it fills.
func blame(variables map[string]string, failure error) error {
	for _, name := range slices.Sorted(maps.Keys(variables)) {
		_, err := env.ParseAsWithOptions[Settings](env.Options{Environment: map[string]string{name: variables[name]}})
		if wrong, ok := errors.AsType[env.ParseError](err); ok {
			return fmt.Errorf("%s cannot be %q: %w", name, variables[name], wrong.Err)
		}
	}
	return failure
}

func emptyOrWebAddress(text string) bool {
	address, err := url.Parse(text)
	return text == "" || err == nil && address.Host != "" && (address.Scheme == "http" || address.Scheme == "https")
}

// outbound is the policy for calls to businesses' services. A timeout of zero is the default.
func (s Settings) outbound(timeout time.Duration) outbound.Policy {
	return outbound.Policy{AllowPrivate: s.AllowPrivateURLs, AllowRedirects: s.AllowRedirects, Timeout: timeout}
}
