// Package devstack describes the stack that scrip-dev runs. Its subpackages run the parts.
package devstack

import (
	"errors"
	"os"
	"path/filepath"
)

// Ready is what scrip-dev writes to its ready file.
type Ready struct {
	API         string `json:"api"`
	Temporal    string `json:"temporal"`
	TemporalUI  string `json:"temporal_ui"`
	DatabaseURL string `json:"database_url"`
	// Mailbox is the page of the mail that has been sent to SMTPURL. It is empty if that is the developer's own server.
	Mailbox string `json:"mailbox"`
	SMTPURL string `json:"smtp_url"`
	// SecretKey is the SCRIP_SECRET_KEY for any other process on the same database.
	SecretKey  string              `json:"secret_key"`
	Businesses map[string]Business `json:"businesses"`
}

// Business is a demo business's credentials.
type Business struct {
	ID             string            `json:"id"`
	PublishableKey string            `json:"publishable_key"`
	Keys           map[string]string `json:"keys"`
	// Logins open the console, by role.
	Logins map[string]Login `json:"logins,omitempty"`
}

// Login opens the console.
type Login struct {
	Email    string `json:"email"`
	Password string `json:"password"`
}

// WriteFile writes a file that only its owner can read, and that appears whole or not at all.
func WriteFile(path string, content []byte) error {
	file, err := os.CreateTemp(filepath.Dir(path), ".scrip-*")
	if err != nil {
		return err
	}
	_, err = file.Write(content)
	if err := errors.Join(err, file.Sync(), file.Close()); err != nil {
		return errors.Join(err, os.Remove(file.Name()))
	}
	return os.Rename(file.Name(), path)
}
