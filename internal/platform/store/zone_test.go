package store

import (
	"testing"
	"time"
	_ "time/tzdata"

	"github.com/stretchr/testify/assert"
)

func TestAZoneIsFoundUnderTheNameThatAServerHas(t *testing.T) {
	known := []string{
		"Africa/Lagos", "America/Argentina/Buenos_Aires", "America/Sao_Paulo", "Asia/Bangkok", "Asia/Colombo", "Asia/Ho_Chi_Minh", "Asia/Jakarta",
		"Asia/Kolkata", "Europe/Athens", "Europe/Berlin", "Europe/Kiev",
	}
	now := time.Date(2037, 1, 1, 0, 0, 0, 0, time.UTC)
	for name, want := range map[string]string{
		"Asia/Jakarta": "Asia/Jakarta", "Asia/Calcutta": "Asia/Kolkata", "Asia/Saigon": "Asia/Ho_Chi_Minh", "Europe/Kyiv": "Europe/Kiev",
		"America/Buenos_Aires": "America/Argentina/Buenos_Aires", "CET": "Europe/Berlin",
	} {
		found, err := sameZone(name, known, now)
		assert.NoError(t, err)
		assert.Equal(t, want, found, name)
	}
	_, err := sameZone("Asia/Katmandu", known, now)
	assert.ErrorContains(t, err, "a time zone that the database knows")
}
