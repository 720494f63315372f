package e2e

import (
	"crypto/ed25519"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

// selfSigned writes a certificate for a name, and its key.
func selfSigned(t *testing.T, name string) (pair tls.Certificate, certFile, keyFile string) {
	public, private, err := ed25519.GenerateKey(nil)
	require.NoError(t, err)
	template := &x509.Certificate{DNSNames: []string{name}, NotAfter: time.Now().Add(day)}
	template.Subject.CommonName = name
	cert, err := x509.CreateCertificate(rand.Reader, template, template, public, private)
	require.NoError(t, err)
	key, err := x509.MarshalPKCS8PrivateKey(private)
	require.NoError(t, err)
	write := func(kind string, content []byte) string {
		file := filepath.Join(t.TempDir(), "file.pem")
		require.NoError(t, os.WriteFile(file, pem.EncodeToMemory(&pem.Block{Type: kind, Bytes: content}), 0o600))
		return file
	}
	certFile, keyFile = write("CERTIFICATE", cert), write("PRIVATE KEY", key)
	pair, err = tls.LoadX509KeyPair(certFile, keyFile)
	require.NoError(t, err)
	return pair, certFile, keyFile
}

// guardedTemporal puts the real Temporal behind a proxy that demands a client certificate and an API
// key, and returns the settings that get through it. The proxy refuses the methods that are barred.
func guardedTemporal(t *testing.T, barred func(method string) bool) app.TemporalSettings {
	settings := app.TemporalSettings{Namespace: "default", TaskQueue: "test-" + secret.Code(12), APIKey: secret.Token(""), TLSServerName: "temporal.test"}
	var server, client tls.Certificate
	server, settings.TLSCA, _ = selfSigned(t, settings.TLSServerName)
	client, settings.TLSCert, settings.TLSKey = selfSigned(t, "scrip.test")

	quiet, plain := slog.NewLogLogger(slog.DiscardHandler, slog.LevelInfo), &http.Transport{Protocols: &http.Protocols{}}
	plain.Protocols.SetUnencryptedHTTP2(true)
	proxy := httputil.NewSingleHostReverseProxy(&url.URL{Scheme: "http", Host: testkit.Temporal(t).Temporal})
	proxy.Transport, proxy.ErrorLog = plain, quiet
	guard := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Header.Get("Authorization") == "Bearer "+settings.APIKey && !barred(r.URL.Path) {
			proxy.ServeHTTP(w, r)
		} else {
			w.WriteHeader(http.StatusUnauthorized)
		}
	}))
	guard.EnableHTTP2, guard.Config.ErrorLog = true, quiet
	guard.TLS = &tls.Config{Certificates: []tls.Certificate{server}, ClientAuth: tls.RequireAndVerifyClientCert, ClientCAs: x509.NewCertPool()}
	guard.TLS.ClientCAs.AddCert(client.Leaf)
	guard.StartTLS()
	t.Cleanup(func() {
		guard.Close()
		plain.CloseIdleConnections()
	})
	settings.Address = guard.Listener.Addr().String()
	return settings
}

func TestWorkflowsRunOverMutualTLSWithAnAPIKeyAndNotWithout(t *testing.T) {
	guarded := guardedTemporal(t, func(string) bool { return false })
	s := shop(t, 1000, func(settings *app.Settings, _ *app.Options) { settings.Temporal = guarded })
	s.Eventually("Temporal is up", func() bool { return s.Public.Get("/readyz").Text("temporal") == "up" })
	s.redeem("c").Is(200).Has(`{"total": "0"}`)
	assert.NotContains(t, testkit.Log.String(), guarded.APIKey)

	open := func(spoil func(*app.TemporalSettings)) (*app.App, error) {
		settings := s.Settings
		spoil(&settings.Temporal)
		return app.Open(t.Context(), settings, app.Options{})
	}
	for name, spoil := range map[string]func(*app.TemporalSettings){
		"another API key":       func(s *app.TemporalSettings) { s.APIKey = "another" },
		"no client certificate": func(s *app.TemporalSettings) { s.TLSCert, s.TLSKey = "", "" },
		"an unknown authority":  func(s *app.TemporalSettings) { s.TLSCA = "" },
		"another server name":   func(s *app.TemporalSettings) { s.TLSServerName = "other.test" },
		"an unknown namespace":  func(s *app.TemporalSettings) { s.Namespace = "unknown" },
		"a key for a server without TLS": func(s *app.TemporalSettings) {
			*s = app.TemporalSettings{Address: testkit.Temporal(t).Temporal, Namespace: "default", APIKey: s.APIKey}
		},
	} {
		spoilt, err := open(spoil)
		require.NoError(t, err)
		assert.False(t, spoilt.TemporalUp(t.Context()), name)
		require.NoError(t, spoilt.Close())
	}
	_, err := open(func(s *app.TemporalSettings) { s.TLSCA = s.TLSKey })
	require.ErrorContains(t, err, "holds no PEM certificate")
	_, err = open(func(s *app.TemporalSettings) { s.TLSKey = "" })
	require.ErrorContains(t, err, "TEMPORAL_TLS_CERT and TEMPORAL_TLS_KEY")
}

func TestAWorkerWorksWhileTemporalRefusesItsSchedules(t *testing.T) {
	var relented atomic.Bool
	guarded := guardedTemporal(t, func(method string) bool { return strings.HasSuffix(method, "Schedule") && !relented.Load() })
	s := shop(t, 1000, func(settings *app.Settings, options *app.Options) {
		settings.Temporal, options.Unscheduled = guarded, false
	})
	s.redeem("c").Is(200).Has(`{"total": "0"}`)

	janitor := s.App.Launcher.Client.ScheduleClient().GetHandle(t.Context(), guarded.TaskQueue+":Janitor")
	relented.Store(true)
	s.Eventually("the janitor is scheduled", func() bool {
		_, err := janitor.Describe(t.Context())
		return err == nil
	})
}
