package secret

import (
	"crypto/hkdf"
	"crypto/sha256"
	"fmt"
)

// MinKeyLength is the fewest characters that a secret key may have.
const MinKeyLength = 32

// Box is the keys that a process has. It seals and signs with the current one. While that is being
// changed there is another, which it only opens and verifies with.
type Box struct {
	// Keys begin with the current one.
	Keys []*Key
	// First is the key that the installation began with, which outlives every change. It is for digests that are stored
	// and looked up, and for links that must work for ever. It signs nothing that gives access.
	First *Key
}

// NewBox checks the secret keys and prepares them for use. The other may be empty. First is the current key until UseFirst.
func NewBox(current, other string) (*Box, error) {
	if len(current) < MinKeyLength {
		return nil, fmt.Errorf("SCRIP_SECRET_KEY must be set to at least %d random characters; "+
			"make one with `openssl rand -hex 32`, and keep it with your backups", MinKeyLength)
	} else if other != "" && len(other) < MinKeyLength {
		return nil, fmt.Errorf("SCRIP_OTHER_SECRET_KEY must have at least %d random characters, or be unset", MinKeyLength)
	}
	box := &Box{}
	for _, text := range []string{current, other} {
		if text == "" {
			continue
		}
		root, err := hkdf.Extract(sha256.New, []byte(text), []byte("scrip"))
		if err != nil {
			return nil, err
		}
		key, err := newKey(root)
		if err != nil {
			return nil, err
		}
		box.Keys = append(box.Keys, key)
	}
	box.First = box.Current()
	return box, nil
}

// Current is the key that the box seals and signs with.
func (b *Box) Current() *Key { return b.Keys[0] }

// Seal encrypts a value for a place that package keyring lists.
func (b *Box) Seal(label string, value []byte) []byte { return b.Current().Seal(label, value) }

// Open decrypts what any of the keys has sealed.
func (b *Box) Open(label string, sealed []byte) (value []byte, err error) {
	for _, key := range b.Keys {
		if value, err = key.Open(label, sealed); err == nil {
			break
		}
	}
	return value, err
}

// FirstKeyLabel is what the first key is stored under.
const FirstKeyLabel = "first key"

// SealFirst gives a key in the form that UseFirst reads.
func (b *Box) SealFirst(key *Key) []byte { return b.Seal(FirstKeyLabel, key.root) }

// UseFirst sets First from its stored form.
func (b *Box) UseFirst(sealed []byte) error {
	root, err := b.Open(FirstKeyLabel, sealed)
	if err == nil {
		b.First, err = newKey(root)
	}
	return err
}
