package app

import (
	"errors"
	"log/slog"
	"time"

	"github.com/caarlos0/env/v11"
)

// Settings are read from the environment. docs/operations.md describes each.
type Settings struct {
	DatabaseURL         string `env:"DATABASE_URL"`
	DatabaseConnections int    `env:"SCRIP_DATABASE_CONNECTIONS" envDefault:"20"`
	SecretKey           string `env:"SCRIP_SECRET_KEY"`

	Listen       string        `env:"SCRIP_LISTEN" envDefault:"127.0.0.1:8080"`
	PublicURL    string        `env:"SCRIP_PUBLIC_URL"`
	WorkflowWait time.Duration `env:"SCRIP_WORKFLOW_WAIT" envDefault:"10s"`
	LogLevel     slog.Level    `env:"SCRIP_LOG_LEVEL" envDefault:"info"`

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
	settings, err := env.ParseAsWithOptions[Settings](env.Options{Environment: variables})
	if err == nil && settings.DatabaseConnections < 2 {
		err = errors.New("SCRIP_DATABASE_CONNECTIONS must be at least 2")
	}
	return settings, err
}
