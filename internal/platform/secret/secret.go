// Package secret makes random credentials, and protects stored ones with the installation's key.
package secret

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/hkdf"
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"fmt"
	"strings"
)

// MinKeyLength is the fewest characters that a secret key may have.
const MinKeyLength = 32

// Box derives everything that Scrip signs or encrypts with from one secret key.
type Box struct {
	root []byte
	aead cipher.AEAD
}

// NewBox checks a secret key and prepares it for use.
func NewBox(key string) (*Box, error) {
	if len(key) < MinKeyLength {
		return nil, fmt.Errorf("SCRIP_SECRET_KEY must be set to at least %d random characters; "+
			"make one with `openssl rand -hex 32`, and keep it with your backups", MinKeyLength)
	}
	root, err := hkdf.Extract(sha256.New, []byte(key), []byte("scrip"))
	if err != nil {
		return nil, err
	}
	box := &Box{root: root}
	block, err := aes.NewCipher(box.Derive("seal"))
	if err != nil {
		return nil, err
	}
	box.aead, err = cipher.NewGCMWithRandomNonce(block)
	return box, err
}

// Derive gives 32 bytes that depend on the secret key and the label, and reveal neither.
func (b *Box) Derive(label string) []byte {
	mac := hmac.New(sha256.New, b.root)
	mac.Write([]byte(label))
	return mac.Sum(nil)
}

// Seal encrypts a value. It opens only under the same label, so it cannot be moved to another row.
func (b *Box) Seal(label string, value []byte) []byte {
	return b.aead.Seal(nil, nil, value, []byte(label)) //nolint:gosec // This AEAD makes its own random nonce.
}

// Open decrypts what Seal made.
func (b *Box) Open(label string, sealed []byte) ([]byte, error) {
	value, err := b.aead.Open(nil, nil, sealed, []byte(label))
	if err != nil {
		return nil, fmt.Errorf("decrypt %s: %w", label, err)
	}
	return value, nil
}

// Token makes a credential with 260 random bits.
func Token(prefix string) string { return prefix + strings.ToLower(rand.Text()+rand.Text()) }

// Code makes up to 26 random capitals and digits. It has no 0 or 1, which read like O and I.
func Code(length int) string { return rand.Text()[:length] }
