package i18n

import (
	"fmt"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// filled writes a format with a sample for each value, as the verb in the English requires.
func filled(f format, english format) string {
	text := f.literals[0]
	for i, v := range f.verbs {
		sample := strconv.Itoa(7001 + v.index)
		if english.verbs[v.index].letter == 'q' {
			sample = strconv.Quote(sample)
		}
		text += sample + f.literals[i+1]
	}
	return text
}

func TestEveryEntryIsFoundFromItsTextAndKeepsEveryValue(t *testing.T) {
	for verb, entries := range map[byte][]pattern{'v': messages(), 'w': parts()} {
		for _, p := range entries {
			var wanted, given []int
			for _, v := range p.english.verbs {
				wanted = append(wanted, v.index)
			}
			for _, v := range p.indonesian.verbs {
				given = append(given, v.index)
				assert.Contains(t, "svwal", string(v.letter), p.english.literals)
			}
			require.ElementsMatch(t, wanted, given, p.english.literals)
			assert.Equal(t, filled(p.indonesian, p.english), newTeller().value(verb, filled(p.english, p.english)).text)
		}
	}
}

func TestAMessageIsToldThroughAllThatItIsMadeOf(t *testing.T) {
	for english, indonesian := range map[string]string{
		`the column "Points" is in USD, but the business's currency is IDR, so it can only be left out: set the option column to "Points=ignore"`: `kolom "Points" memakai USD, padahal mata uang bisnis adalah IDR, sehingga hanya dapat dilewati: atur opsi column menjadi "Points=ignore"`,

		`the column "A" may be a balance: set the option asset to points or coins, or the option column to "A=debt" or "A=ignore"`: `kolom "A" mungkin berisi saldo: atur opsi asset menjadi points atau coins, atau opsi column menjadi "A=debt" atau "A=ignore"`,

		"Pay out Rp25.000": "Bayarkan Rp25.000",

		`"1,500" is ambiguous: set the option decimal to point for 1500, or comma for 1.5`: `"1,500" bermakna ganda: atur opsi decimal menjadi point untuk 1500, atau comma untuk 1.5`,

		`Rows left out. Cannot be read, as in: quantity "two" is not a number (lines 3, 9, …): 14.`: `Ada baris yang dilewati. Tidak terbaca, misalnya: quantity "two" bukan angka (baris 3, 9, …): 14.`,

		"attention: The customer may no longer be paid. Only a verified customer can withdraw. Nothing has been paid.": "perhatian: Pelanggan tidak lagi boleh dibayar. Hanya pelanggan terverifikasi yang dapat mencairkan saldo. Belum ada yang dibayarkan.",

		"Order 7 is partially_refunded; this needs it to be unpaid.\nThe request is already approved.": "Pesanan 7 berstatus dikembalikan sebagian; tindakan ini memerlukan status belum dibayar.\nPermintaan ini sudah berstatus disetujui.",
	} {
		assert.Equal(t, indonesian, Indonesian.Tell(english))
		assert.Equal(t, english, English.Tell(english))
	}
}

func TestOtherPeoplesWordsStayAsTheyAre(t *testing.T) {
	for _, text := range []string{"", "gift", "under review", "paid for lunch", "Pay out tomorrow", "attention: call her", "Returned in person", "550 mailbox is missing or full", "100% %s %!d"} {
		assert.Equal(t, text, Indonesian.Tell(text))
	}
	for english, indonesian := range map[string]string{
		"is already listed as is required":                                      "sudah terdaftar sebagai is required",
		`the column "This or that" may be a balance`:                            `kolom "This or that" mungkin berisi saldo`,
		`the column "x\" may be a balance" names the asset of each row`:         `kolom "x\" may be a balance" menyebut aset setiap baris`,
		`more than one sheet could be meant: set the option sheet to "A or B"`:  `ada lebih dari satu lembar yang mungkin dimaksud: atur opsi sheet menjadi "A or B"`,
		"The message was not sent: 550 paid account is missing, or under quota": "Pesan tidak terkirim: 550 paid account is missing, or under quota",
	} {
		assert.Equal(t, indonesian, Indonesian.Tell(english))
	}
}

func TestOnlyTheFiguresThatScripWordsAreTranslated(t *testing.T) {
	figures := map[string]string{"role": "reader", "allowed": "creator, both", "key": `order "paid" of customer "ana"`, "order_id": "paid", "line": "gift"}
	assert.Equal(t, map[string]string{"role": "pembaca", "allowed": "kreator, keduanya", "key": `pesanan "paid" milik pelanggan "ana"`, "order_id": "paid", "line": "gift"},
		Indonesian.Figures(figures))
	assert.Equal(t, "reader", figures["role"])
}

func TestAMessageWithCountlessReadingsIsToldQuickly(t *testing.T) {
	for _, piece := range []string{"the column a ", "it now ", ", or the option a to b", ": set the option a to b", "a, ", " (lines 1): 2."} {
		for _, times := range []int{50, 1000, 50_000} {
			long, began := strings.Repeat(piece, times), time.Now()
			assert.NotEmpty(t, Indonesian.Tell(long))
			assert.NotEmpty(t, Indonesian.Figures(map[string]string{"kind": long})["kind"])
			assert.Less(t, time.Since(began), 3*time.Second, fmt.Sprint(piece, times))
		}
	}
}
