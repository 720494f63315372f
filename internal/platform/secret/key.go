package secret

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/hmac"
	"crypto/sha256"
	"fmt"
)

// Key derives everything that is signed or encrypted with one secret key.
type Key struct {
	root []byte
	aead cipher.AEAD
}

func newKey(root []byte) (*Key, error) {
	key := &Key{root: root}
	block, err := aes.NewCipher(key.Derive("seal"))
	if err != nil {
		return nil, err
	}
	key.aead, err = cipher.NewGCMWithRandomNonce(block)
	return key, err
}

// Derive gives 32 bytes that depend on the key and the label, and reveal neither.
func (k *Key) Derive(label string) []byte {
	mac := hmac.New(sha256.New, k.root)
	mac.Write([]byte(label))
	return mac.Sum(nil)
}

// Check stands for the key in the database.
func (k *Key) Check() []byte { return k.Derive("key check") }

// Seal encrypts a value. It opens only under the same label, so it cannot be moved to another row.
func (k *Key) Seal(label string, value []byte) []byte {
	return k.aead.Seal(nil, nil, value, []byte(label)) //nolint:gosec // This AEAD makes its own random nonce.
}

// Open decrypts what Seal made.
func (k *Key) Open(label string, sealed []byte) ([]byte, error) {
	value, err := k.aead.Open(nil, nil, sealed, []byte(label))
	if err != nil {
		return nil, fmt.Errorf("decrypt %s: %w", label, err)
	}
	return value, nil
}
