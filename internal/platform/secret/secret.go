// Package secret makes random credentials, and protects stored ones with the installation's key.
package secret

import (
	"crypto/rand"
	"strings"
)

// Token makes a credential with 260 random bits.
func Token(prefix string) string { return prefix + strings.ToLower(rand.Text()+rand.Text()) }

// Code makes up to 26 random capitals and digits. It has no 0 or 1, which read like O and I.
func Code(length int) string { return rand.Text()[:length] }
