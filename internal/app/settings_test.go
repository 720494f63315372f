package app_test

import (
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/caarlos0/env/v11"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.yaml.in/yaml/v3"

	"github.com/scrip-ledger/scrip/internal/app"
)

func read(t *testing.T, file string) string {
	t.Helper()
	content, err := os.ReadFile("../../" + file)
	require.NoError(t, err)
	return string(content)
}

func defaults(t *testing.T) map[string]string {
	t.Helper()
	fields, err := env.GetFieldParams(&app.Settings{})
	require.NoError(t, err)
	values := map[string]string{}
	for _, field := range fields {
		values[field.Key] = field.DefaultValue
	}
	return values
}

func TestASettingThatCannotBeRightIsNamed(t *testing.T) {
	for name, value := range map[string]string{
		"SCRIP_DATABASE_CONNECTIONS": "1", "SCRIP_WORKFLOW_WAIT": "10", "SCRIP_DRAIN_DELAY": "-1s", "SCRIP_RATE_LIMIT": "lots",
		"SCRIP_CUSTOMER_RATE_LIMIT": "-1", "SCRIP_LOG_LEVEL": "loud", "SCRIP_PUBLIC_URL": "points.example.com",
		"SCRIP_ALLOW_PRIVATE_URLS": "yes please", "TEMPORAL_TLS": "maybe", "TEMPORAL_UI_URL": "localhost:8233",
		"SCRIP_SMTP_URL": "mail.example:587",
	} {
		_, err := app.ReadSettings(map[string]string{name: value, "SCRIP_LISTEN": ":80"})
		assert.ErrorContains(t, err, name)
	}
}

func TestTheDocsListEverySettingWithItsDefault(t *testing.T) {
	documented := map[string]string{}
	for _, row := range regexp.MustCompile("(?m)^\\| `([A-Z_]+)` \\|(?: `(.*?)`)? \\|").FindAllStringSubmatch(read(t, "docs/operations.md"), -1) {
		documented[row[1]] = row[2]
	}
	assert.Equal(t, defaults(t), documented)
}

// Docker is not needed to keep these promises of docs/operations.md.
func TestTheComposeFilePinsItsImagesKeepsToLoopbackAndHasNoSecret(t *testing.T) {
	var compose struct {
		Services map[string]struct {
			Image       string
			Ports       []string
			Environment map[string]string
		}
	}
	require.NoError(t, yaml.Unmarshal([]byte(read(t, "docker-compose.yml")), &compose))
	for name, service := range compose.Services {
		if name != "scrip" {
			assert.Regexp(t, `:\d+\.\d+`, service.Image, name)
		}
		for _, port := range service.Ports {
			assert.True(t, strings.HasPrefix(port, "127.0.0.1:"), "%s publishes %s", name, port)
		}
		for variable, value := range service.Environment {
			if regexp.MustCompile(`PASSWORD|PWD|SECRET`).MatchString(variable) && value != "" {
				assert.Regexp(t, `^\$\{\w+:\?.*\}$`, value, "%s must come from .env, with no default", variable)
			}
		}
	}
	for variable := range compose.Services["scrip"].Environment {
		if variable != "PGPASSWORD" && !strings.HasPrefix(variable, "OTEL_") {
			assert.Contains(t, defaults(t), variable)
		}
	}

	// The images are the versions that the tests run.
	for service, module := range map[string]string{"temporal": "go.temporal.io/server", "temporal-schema": "go.temporal.io/server", "temporal-ui": "ui-server/v2"} {
		_, version, _ := strings.Cut(compose.Services[service].Image, ":")
		assert.Contains(t, read(t, "go.mod"), fmt.Sprintf("%s v%s\n", module, version))
	}
	assert.Contains(t, read(t, "Dockerfile"), "FROM golang:"+regexp.MustCompile(`(?m)^go (\S+)`).FindStringSubmatch(read(t, "go.mod"))[1])
}
